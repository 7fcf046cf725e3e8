<% set sides = {"l": "left", "c": "center", "r": "right"} -%>
<% for part in block.parts -%>
<% set marked = part.long and block.caption -%>
<% set id %>t<< block.number >>p<< loop.index >><% endset -%>
#exhibit(breakable: << part.long >>)[
<% set start %><% if marked %>#metadata(0)#label("<< id | safe >>start")<% endif %><% endset -%>
<% if block.caption and loop.first -%>
#caption[<< words.table >> << block.number >>][<< block.caption >><< start | safe >>]
<% elif not loop.first -%>
#block(sticky: true)[<% if block.caption %><< words.table >> << block.number >> <% endif %>(<% if loop.last and document.style == "abnt" %><< words.concluded >><% else %><< words.continued >><% endif %>)<< start | safe >>]
<% endif -%>
#table(<% if part.tight %>inset: (x: 0.15em, y: 0.3em), <% endif %>columns: (<% for column in part.columns %><% if column.wrap %><< column.wrap >>em + 1em<% else %>auto<% endif %>, <% endfor %>), align: (<% for column in part.columns %><< sides[column.align] | safe >><% if not part.wraps %> + horizon<% endif %>, <% endfor %>),
<% if part.header -%>
table.header(
<%- if marked %>table.cell(colspan: << part.columns | length >>, align: center, inset: 0pt, unless-on(label("<< id | safe >>start"))[#box(width: 0pt, align(center, box(width: 20em)[<< words.table >> << block.number >> (<< words.continued >>)]))]), <% endif -%>
table.hline(stroke: 0.8pt), <% set cells = part.header %><% include "typst/row.typ" %>table.hline(stroke: 0.5pt)),
<% endif -%>
<% for row in part.rows -%>
<% if row.divided %>table.hline(stroke: 0.2pt), <% endif -%>
<% set cells = row.cells %><% include "typst/row.typ" %>
<% endfor -%>
<% if part.header %>table.hline(stroke: 0.8pt),<% endif -%>
<% if marked %>
table.cell(colspan: << part.columns | length >>, inset: 0pt)[#metadata(0)#label("<< id | safe >>end")],
table.footer(table.cell(colspan: << part.columns | length >>, align: right, inset: 0pt, unless-on(label("<< id | safe >>end"), text(size: 9pt)[(<< words.continues >>)]))),
<% endif -%>
)
<% if block.caption and document.style == "abnt" -%>
#small[<% if loop.last %><< words.source >>: << document.source >><% else %>(<< words.continues >>)<% endif %>]
<% endif -%>
]
<% endfor -%>
