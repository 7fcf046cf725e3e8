<% for cell in cells -%>
<% if cell.rule_left or cell.rule_above %>ruled(<< cell.rule_left >>, << cell.rule_above >>, <% endif -%>
<% if cell.tall %>roomy<% else %><< cell.mark >><% endif %>[<< cell.text >>]
<%- if cell.rule_left or cell.rule_above %>)<% endif %>, <% endfor -%>
