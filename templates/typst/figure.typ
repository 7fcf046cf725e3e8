<#- A plot or a drawing. Its caption goes above it in ABNT's style, and below it otherwise. -#>
#exhibit[
<% if document.style == "abnt" and not block.bare -%>
#caption[<< words.figure >> << block.number >>][<< block.caption >>]
<% endif -%>
#figure(alt: << block.description | string >>, box(width: << block.width >>mm, height: << block.height >>mm, {
set text(size: 8pt)
set align(top + left)
<% set strokes = {"axis": "0.5pt", "curve": "(thickness: 1pt, join: \"round\")", "guide": "0.3pt + luma(75%)"} -%>
<% for shape in block.shapes -%>
<% if shape.type == "line" -%>
  place(curve(stroke: << strokes[shape.style] | safe >>
  <%- for point in shape.points -%>
    , curve.<% if loop.first %>move<% else %>line<% endif %>((<< point.x >>mm, << point.down >>mm))
  <%- endfor %>))
<% else -%>
  <#- A label or a mark is drawn around the origin, and `at` moves it to its point. -#>
  at(<< shape.at.x >>, << shape.at.down >>, <% if shape.type == "label" -%>
    place(horizon + << shape.align >>, box(width: 100mm, height: 4mm, align(horizon + << shape.align >>)[
      <<- shape.text >>]))
  <%- elif shape.style == "cross" -%>
    curve(stroke: 0.6pt, curve.move((-2pt, -2pt)), curve.line((2pt, 2pt)), curve.move((-2pt, 2pt)), curve.line((2pt, -2pt)))
  <%- elif shape.style == "tick" -%>
    curve(stroke: 0.6pt, curve.move((0pt, -2.5pt)), curve.line((0pt, 2.5pt)))
  <%- else -%>
    <#- A ring is a dot that is filled with white. -#>
    <% set fill = "black" if shape.style == "dot" else "white" -%>
    place(horizon + center, circle(radius: 2.2pt, stroke: 0.6pt, fill: << fill | safe >>))
  <%- endif %>)
<% endif -%>
<% endfor -%>
}))
<# A bare drawing has neither a caption nor a source. -#>
<% if block.bare -%>
<% elif document.style == "abnt" -%>
#small[<< words.source >>: << document.source >>]
<% else -%>
#caption[<< words.figure >> << block.number >>][<< block.caption >>]
<% endif -%>
]
