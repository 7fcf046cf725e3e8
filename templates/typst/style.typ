<#- The look of a whole document, and the functions that the other templates call. -#>
<% set paper %><% if document.paper == "letter" %>us-letter<% else %>a4<% endif %><% endset -%>
<#- A key that runs on in columns has narrower margins, and less room inside an answer's frame. -#>
<% set margin_mm = 18 if document.flows else 25 -%>
<% set answer_inset_pt = 5 if document.flows else 8 -%>
#set document(title: << document.title | string >>
  <%- if document.author %>, author: << document.author | string >><% endif %>)
#set page(paper: "<< paper | safe >>", margin: << margin_mm >>mm, numbering: "1")
#set text(font: "New Computer Modern", size: 11pt, lang: "<< document.language >>"
  <%- if document.language == "pt" %>, region: "BR"<% endif %>, overhang: false)
#set par(justify: true, leading: 0.56em, spacing: 1em)
#show math.equation: set text(weight: 400)
#show heading: set par(justify: false)
#show heading: set block(above: 1.7em, below: 0.9em)
#show heading.where(level: 1): set text(size: 12pt)
#show heading.where(level: 2): set text(size: 11pt)
#show heading.where(level: 3): set text(size: 11pt, weight: "regular", style: "italic")
#set table(stroke: none, inset: (x: 0.5em, y: 0.42em))
#set table.cell(breakable: false)

#set math.stretch(size: 1.3em)
#let tall(side, bracket) = math.class(side, math.stretch(bracket))
#let shown(body) = block(width: 100%, {
  set par(justify: false)
  // A line grows with its fractions.
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  set math.stretch(size: 2.1em)
  align(center, body)
})
#let theorem(name, body) = pad(x: 1.5em)[#strong[#name.]#h(0.5em)#emph(body)]
#let answer(short, body) = block(
  width: 100%, breakable: not short, inset: << answer_inset_pt >>pt, stroke: if short { 0.7pt } else { (y: 0.7pt) },
  { set par(justify: false, spacing: 0.85em); show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds"); body },
)
// Tables and figures do not float: each follows the sentence that explains it.
#let exhibit(breakable: false, body) = block(width: 100%, breakable: breakable, spacing: 1.2em, {
  set text(size: 10pt)
  set par(justify: false, spacing: 0.7em)
  set align(center)
  body
})
#let caption(name, body) = block(sticky: true, spacing: 0.7em)[
  <%- if document.style == "abnt" %>#name – #body<% else %>#strong[#name.] #body<% endif %>]
#let small(body) = block(above: 0.7em, text(size: 9pt, body))
#let failed(body) = box(stroke: 0.5pt, outset: (x: 1.9pt, y: 2.2pt), body)
#let found(body) = { show math.equation: math.bold; strong(body) }
#let blank(body) = box(stroke: 0.4pt, width: 2.5em, height: 1.4em)
#let roomy(body) = pad(y: 0.22em, body)
#let ruled(left, above, body) = table.cell(stroke: (left: if left { 0.4pt }, top: if above { 0.4pt }), body)
// In a repeated header or footer: the mark, on every page but the one that holds `end`.
#let unless-on(end, mark) = context if locate(end).page() != here().page() { pad(y: 0.4em, mark) }
#let at(x, y, body) = place(dx: x * 1mm, dy: y * 1mm, box(width: 0pt, height: 0pt, body))
#let fill-in = box(width: 1fr, stroke: (bottom: 0.4pt), outset: (bottom: 2pt))
// Typst fills one column before it starts the other, so a list that ends on this page is broken
// in the middle.
#let balanced(body) = context {
  let problems = body.children.filter(child => child.func() == block)
  let gap = 1.4em.to-absolute()
  let width = (page.width - 50mm - gap) / 2
  let heights = problems.map(problem => measure(problem, width: width).height + gap)
  let left = 0
  // The point allows for rounding when the halves are equal.
  while 2 * heights.slice(0, left).sum(default: 0pt) + 1pt < heights.sum(default: 0pt) { left += 1 }
  let room = page.height - 25mm - here().position().y
  if heights.slice(0, left).sum(default: 0pt) <= room {
    grid(columns: (1fr, 1fr), gutter: gap, problems.slice(0, left).join(), problems.slice(left).join())
  } else {
    columns(2, gutter: gap, problems.join())
  }
}
