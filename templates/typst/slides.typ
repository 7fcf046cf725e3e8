<#- A title page and the slides. The size, the type and some functions of style.typ are changed to suit a screen. -#>
<% include "typst/style.typ" %>
#set page(width: 160mm, height: 90mm, margin: (x: 10mm, top: 5mm, bottom: 9mm), numbering: none)
#set text(size: 14pt, hyphenate: false)
#set par(justify: false, spacing: 0.85em)
#let ink = rgb("#3333b3")
#show heading.where(level: 1): set text(size: 16pt, fill: ink)
#let exhibit(breakable: false, body) = block(width: 100%, spacing: 0.9em, { set text(size: 12pt); set align(center); body })
#let caption(name, body) = block(spacing: 0.7em, text(size: 10pt, body))
#let from(now, stage, body) = if now < stage { hide(body) } else { body }
// A page for each stage. The body shrinks if it is too high.
#let slide(number, title, footer, stages, body) = for now in range(1, stages + 1) {
  page(footer: text(size: 10pt, fill: luma(40%))[#footer #h(1fr) #number], grid(rows: (10mm, 1fr),
    heading(outlined: now == 1, title),
    layout(room => {
      let whole = block(width: room.width, breakable: false, body(now))
      let share = room.height / calc.max(measure(whole).height, room.height)
      align(center, scale(share * 100%, origin: top, reflow: true, align(left, whole)))
    })))
}
#page(align(center + horizon)[
  <% if document.institution %><< document.institution >><% endif %>

  #text(size: 20pt, weight: "bold", fill: ink)[<< document.title >>]

  <% if document.author %><< document.author >><% endif %>

  <% if document.date %><< document.date >><% endif %>
])
<% for slide in slides -%>
<% set footer %><% if slide.footer %><< slide.footer >><% endif %><% endset -%>
#slide(<< loop.index >>, [<< slide.title >>], [<< footer | safe >>], << slide.stages >>, now => [
<% for block in slide.blocks %><% include "typst/block.typ" %>
<% endfor -%>
<#- The rest appears at the last stage. -#>
#from(now, << slide.stages >>)[
<% for block in slide.later %><% include "typst/block.typ" %>
<% endfor -%>
]])
<% endfor -%>
