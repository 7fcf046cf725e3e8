<#- The parts of a worksheet, and the columns of its key. A bracket that a start opens is closed by its end. -#>
<% if block.type == "sheet_start" -%>
#[
<# Each version has its name and its own page numbers at the foot. -#>
<% set version %><% if block.version %><< block.version >><% endif %><% endset -%>
#set page(footer: context text(size: 10pt)[<< version | safe >> #h(1fr) #counter(page).display()])
#counter(page).update(1)
<% include "typst/title.typ" -%>
#grid(columns: (60fr, 17fr, 19fr), gutter: 1em,
  [<< words.name >>: <% if block.student %>#strong[<< block.student >>]<% else %>#fill-in<% endif %>],
  [<< words.class >>: #fill-in], [<< words.date >>: #fill-in])
<% if block.version or block.total -%>
<#- The version is on the left, and the total of points on the right. -#>
<% if block.version %>#strong[<< block.version >>]<% endif %> #h(1fr) <% if block.total %><< block.total >><% endif %>
<% endif -%>
#line(length: 100%, stroke: 0.4pt)
<% elif block.type == "sheet_end" -%>
]
<% if block.duplex -%>
<#- An empty page is added if the next version would start on the back of this one. -#>
#{ set page(numbering: none); pagebreak(to: "odd", weak: true) }
<% endif -%>
<% elif block.type == "problem_start" -%>
#block(width: 100%, breakable: false, spacing: 1.4em)[#set par(justify: false);
<#- A later part of a problem does not repeat its number. -#>
<% if not block.continued %>#strong[<< block.number >>.]#h(0.5em)<% endif -%>
<% if block.points %><< block.points >><% endif -%>
<% elif block.type == "problem_end" -%>
]
<% elif block.type == "space" and block.style == "lined" -%>
#grid(columns: 1fr, rows: (7mm,) * << block.lines >>, stroke: (bottom: 0.3pt + luma(60%)))
<% elif block.type == "space" and block.style == "grid" -%>
<#- A line of writing is 7 mm high, and the grid has whole squares of 5 mm. -#>
<% set squares = 15 if block.narrow else 31 -%>
<% set rows = block.lines * 7 // 5 -%>
#align(center, box(width: << squares * 5 >>mm, height: << rows * 5 >>mm, {
  let (rows, stroke) = (<< rows >>, 0.3pt + luma(75%))
  for row in range(rows + 1) { place(top + left, dy: row * 5mm, line(length: << squares * 5 >>mm, stroke: stroke)) }
  for column in range(<< squares + 1 >>) { place(top + left, dx: column * 5mm, line(angle: 90deg, length: rows * 5mm, stroke: stroke)) }
}))
<% elif block.type == "space" -%>
#block(height: << block.lines * 7 >>mm, above: 0pt)
<% elif block.type == "row_start" -%>
<#- Two problems stand side by side. -#>
#block(breakable: false, spacing: 1.4em)[#show math.equation: box
#grid(columns: (1fr, 1fr), gutter: 1.4em)[
<% elif block.type == "row_next" -%>
][
<% elif block.type == "row_end" -%>
]]
<% elif block.type == "flow_start" and block.columns > 1 -%>
<#- The key runs on through two columns, in smaller type. -#>
#columns(2, gutter: 6mm)[
#show math.equation: box
#set text(size: 10pt)
#set par(justify: false, spacing: 0.8em)
#show heading.where(level: 2): set text(size: 10pt)
#show heading: set block(above: 1.4em, below: 0.8em)
<% elif block.type == "flow_end" and block.columns > 1 -%>
]
<% elif block.type == "columns_start" -%>
<#- A list of problems with no room for working is set in two columns. -#>
#balanced[
<% elif block.type == "columns_end" -%>
]
<% endif -%>
