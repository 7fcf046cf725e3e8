<#- A table comes as parts, each a group of columns that fits the line. A long part may go on over pages. -#>
<% set sides = {"l": "left", "c": "center", "r": "right"} -%>
<% set abnt = block.caption and document.style == "abnt" -%>
<#- In ABNT's style, the IBGE's rules ask for the title and a mark on each page that the table goes on to. -#>
<% set by_page = abnt and (block.parts[0].long or block.parts | length > 1) -%>
<#- This is the table's name, such as "Table 3". -#>
<% set name %><< words.table >> << block.number >><% endset -%>
<% if by_page -%>
#let ends-here() = locate(label("t<< block.number >>end")).page() == here().page()
<# `again` is the title on a later page. Its mark is "concluded" on the last page, and "continued" before it. -#>
<% set later_mark %>if ends-here() [(<< words.concluded >>)] else [(<< words.continued >>)]<% endset -%>
#let again = [<< name | safe >> – << block.caption >> \ #context text(size: 9pt, << later_mark | safe >>)]
<% endif -%>
<% for part in block.parts -%>

<#- Labels such as t3p2start and t3p2end tell Typst the pages on which part 2 of table 3 starts and ends. -#>
<% set marked = part.long and block.caption -%>
<% set id %>t<< block.number >>p<< loop.index >><% endset -%>
<% set start %><% if marked %>#metadata(0)#label("<< id | safe >>start")<% endif %><% endset -%>
#exhibit(breakable: << part.long >>)[
<% if block.caption and loop.first -%>
  <#- The first part has the caption. -#>
  #caption[<< name | safe >>][<< block.caption >><< start | safe >>
  <%- if by_page %> \ #context text(size: 9pt, if ends-here() [~] else [(<< words.continues >>)])<% endif %>]
<% elif by_page -%>
  <#- A later part repeats the title only if the part before it ended on another page. -#>
  <% set previous_end %>label("t<< block.number >>p<< loop.index - 1 >>end")<% endset -%>
  #block(sticky: true)[#context if locate(<< previous_end | safe >>).page() != here().page() { again }
  <<- start | safe >>]
<% elif not loop.first -%>
  #block(sticky: true)[<% if block.caption %><< name | safe >> <% endif %>(<< words.continued >>)<< start | safe >>]
<% endif -%>

<#- Typst lays a cell out again for each size that it must find, so we tell it those that our own
style is known to give. A line is as high as a capital, 0.683em, with the inset above and below. -#>
<% set sized = not (document.customised or part.tight or part.long or by_page) -%>
<% set heights -%>
  <% if part.header %><% if part.one_line_header %>1.523em<% else %>auto<% endif %>, <% endif -%>
  <% for row in part.rows %><% if row.one_line %>1.523em<% else %>auto<% endif %>, <% endfor -%>
<% endset -%>
<% set widths -%>
  <% for column in part.columns -%>
    <% if column.wrap -%>
      << column.wrap >>em + 1em
    <%- elif sized and column.rigid_width -%>
      << column.rigid_width >>em
    <%- else -%>
      auto
    <%- endif %>, <% endfor -%>
<% endset -%>
<#- Cells are centred vertically, unless some of them wrap. -#>
<% set alignments -%>
  <% for column in part.columns -%>
    << sides[column.align] | safe >><% if not part.wraps %> + horizon<% endif %>, <% endfor -%>
<% endset -%>
#table(
  <#- The columns are close together if the rows read as formulas. -#>
  <% if part.tight %>inset: (x: 0.15em, y: 0.3em), <% endif -%>
  <% if sized %>rows: (<< heights | safe >>), <% endif -%>
  columns: (<< widths | safe >>), align: (<< alignments | safe >>),
<% if part.header -%>
table.header(
  <#- The header is repeated on each page. After the first, a line above it says that the table is continued. -#>
  <% if marked -%>
    table.cell(colspan: << part.columns | length >>, align: center, inset: 0pt, unless-on(label("<< id | safe >>start"))
    <#- The outer box has no width, so the line does not stretch the columns. -#>
    [#box(width: 0pt, align(center, box(width: 40em)[
      <%- if by_page %>#again<% else %><< name | safe >> (<< words.continued >>)<% endif -%>
    ]))]), <% endif -%>
  table.hline(stroke: 0.8pt), <% set cells = part.header %><% include "typst/row.typ" %>table.hline(stroke: 0.5pt)),
<% endif -%>
<% for row in part.rows -%>
<% if row.divided %>table.hline(stroke: 0.2pt), <% endif -%>
<% set cells = row.cells %><% include "typst/row.typ" %>
<% endfor -%>
<% if part.header %>table.hline(stroke: 0.8pt),<% endif -%>
<#- An empty last row holds the label for the end of the part, and that for the end of the whole table. -#>
<% if marked or by_page %>
table.cell(colspan: << part.columns | length >>, inset: 0pt)[#metadata(0)#label("<< id | safe >>end")
  <%- if by_page and loop.last %>#metadata(0)#label("t<< block.number >>end")<% endif %>],
<% endif -%>
<#- Outside ABNT's style, "continues" stands under the part on each of its pages but the last. -#>
<% if marked and not by_page -%>
<% set continues %>unless-on(label("<< id | safe >>end"), text(size: 9pt)[(<< words.continues >>)])<% endset -%>
table.footer(table.cell(colspan: << part.columns | length >>, align: right, inset: 0pt, << continues | safe >>)),
<% endif -%>
)
<% if abnt and loop.last -%>
#small[<< words.source >>: << document.source >>]
<% endif -%>
]
<% endfor -%>
