<#- The `cells` of one row, each with a comma after it. style.typ defines the functions, and slides.typ `from`. -#>
<% for cell in cells -%>
  <% if cell.rule_left or cell.rule_above %>ruled(<< cell.rule_left >>, << cell.rule_above >>, <% endif -%>
  <#- On a slide, the cell is hidden until its stage. -#>
  <% if document.slides and cell.stage %>from(now, << cell.stage >>, <% endif -%>
  <#- Typst lays out equal strings only once, but not equal markup. So a number or an empty cell is a string. -#>
  <% if cell.number and not cell.mark -%>
    "<< cell.number >>"
  <%- elif cell.number and not document.customised -%>
    <#- The mark names a function: `failed`, `found` or `blank`. One that you have changed may need markup. -#>
    << cell.mark >>("<< cell.number >>")
  <%- elif not cell.text and not cell.mark -%>
    ""
  <%- else -%>
    <% if cell.tall %>roomy<% else %><< cell.mark >><% endif %>[<< cell.text >>]
  <%- endif -%>
  <#- These brackets close `from` and `ruled`. -#>
  <% if document.slides and cell.stage %>)<% endif -%>
  <% if cell.rule_left or cell.rule_above %>)<% endif %>, <% endfor -%>
