<% for cell in cells -%>
<% if cell.rule_left or cell.rule_above %>ruled(<< cell.rule_left >>, << cell.rule_above >>, <% endif -%>
<% if document.slides and cell.stage %>from(now, << cell.stage >>, <% endif -%>
<#- Typst lays out equal strings only once, but not equal markup. -#>
<% if cell.number and not cell.mark %>"<< cell.number >>"<% elif cell.number and not document.customised %><< cell.mark >>("<< cell.number >>")<% elif not cell.text and not cell.mark %>""<% else -%>
<% if cell.tall %>roomy<% else %><< cell.mark >><% endif %>[<< cell.text >>]<% endif %>
<%- if document.slides and cell.stage %>)<% endif -%>
<% if cell.rule_left or cell.rule_above %>)<% endif %>, <% endfor -%>
