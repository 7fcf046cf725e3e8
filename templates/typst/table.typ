<% set sides = {"l": "left", "c": "center", "r": "right"} -%>
<% set abnt = block.caption and document.style == "abnt" -%>
<% set by_page = abnt and (block.parts[0].long or block.parts | length > 1) -%>
<% if by_page -%>
<#- The IBGE's rules: the title and a mark on each page that the table goes on to. -#>
#let ends-here() = locate(label("t<< block.number >>end")).page() == here().page()
#let again = [<< words.table >> << block.number >> – << block.caption >> \ #context text(size: 9pt, if ends-here() [(<< words.concluded >>)] else [(<< words.continued >>)])]
<% endif -%>
<% for part in block.parts -%>
<% set marked = part.long and block.caption -%>
<% set id %>t<< block.number >>p<< loop.index >><% endset -%>
#exhibit(breakable: << part.long >>)[
<% set start %><% if marked %>#metadata(0)#label("<< id | safe >>start")<% endif %><% endset -%>
<% if block.caption and loop.first -%>
#caption[<< words.table >> << block.number >>][<< block.caption >><< start | safe >>
<%- if by_page %> \ #context text(size: 9pt, if ends-here() [~] else [(<< words.continues >>)])<% endif %>]
<% elif by_page -%>
#block(sticky: true)[#context if locate(label("t<< block.number >>p<< loop.index - 1 >>end")).page() != here().page() { again }<< start | safe >>]
<% elif not loop.first -%>
#block(sticky: true)[<% if block.caption %><< words.table >> << block.number >> <% endif %>(<< words.continued >>)<< start | safe >>]
<% endif -%>
<#- Typst lays a cell out again for each size that it must find, so we tell it those that our own
style is known to give. A line is as high as a capital, 0.683em, with the inset above and below. -#>
<% set sized = not (document.customised or part.tight or part.long or by_page) -%>
#table(<% if part.tight %>inset: (x: 0.15em, y: 0.3em), <% endif -%>
<% if sized %>rows: (<% if part.header %><% if part.one_line_header %>1.523em<% else %>auto<% endif %>, <% endif -%>
<% for row in part.rows %><% if row.one_line %>1.523em<% else %>auto<% endif %>, <% endfor %>), <% endif -%>
columns: (<% for column in part.columns %><% if column.wrap %><< column.wrap >>em + 1em<% elif sized and column.rigid_width %><< column.rigid_width >>em<% else %>auto<% endif %>, <% endfor %>), align: (<% for column in part.columns %><< sides[column.align] | safe >><% if not part.wraps %> + horizon<% endif %>, <% endfor %>),
<% if part.header -%>
table.header(
<%- if marked %>table.cell(colspan: << part.columns | length >>, align: center, inset: 0pt, unless-on(label("<< id | safe >>start"))[#box(width: 0pt, align(center, box(width: 40em)[<% if by_page %>#again<% else %><< words.table >> << block.number >> (<< words.continued >>)<% endif %>]))]), <% endif -%>
table.hline(stroke: 0.8pt), <% set cells = part.header %><% include "typst/row.typ" %>table.hline(stroke: 0.5pt)),
<% endif -%>
<% for row in part.rows -%>
<% if row.divided %>table.hline(stroke: 0.2pt), <% endif -%>
<% set cells = row.cells %><% include "typst/row.typ" %>
<% endfor -%>
<% if part.header %>table.hline(stroke: 0.8pt),<% endif -%>
<% if marked or by_page %>
table.cell(colspan: << part.columns | length >>, inset: 0pt)[#metadata(0)#label("<< id | safe >>end")<% if by_page and loop.last %>#metadata(0)#label("t<< block.number >>end")<% endif %>],
<% endif -%>
<% if marked and not by_page -%>
table.footer(table.cell(colspan: << part.columns | length >>, align: right, inset: 0pt, unless-on(label("<< id | safe >>end"), text(size: 9pt)[(<< words.continues >>)]))),
<% endif -%>
)
<% if abnt and loop.last -%>
#small[<< words.source >>: << document.source >>]
<% endif -%>
]
<% endfor -%>
