<% for cell in cells -%>
<% if cell.rule_left or cell.rule_above %>ruled(<< cell.rule_left >>, << cell.rule_above >>, <% endif -%>
<% if document.slides and cell.stage %>from(now, << cell.stage >>, <% endif -%>
<% if cell.tall %>roomy<% else %><< cell.mark >><% endif %>[<< cell.text >>]
<%- if document.slides and cell.stage %>)<% endif -%>
<% if cell.rule_left or cell.rule_above %>)<% endif %>, <% endfor -%>
