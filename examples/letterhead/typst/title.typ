#grid(columns: (14mm, 1fr), gutter: 5mm, align: horizon,
  box(width: 11mm, height: 11mm, stroke: 1.2pt, align(center + horizon, text(size: 14pt, $sqrt(x)$))),
  [#text(size: 14pt, smallcaps[<% if document.institution %><< document.institution >><% else %>Your school<% endif %>]) \
   #text(size: 10pt)[Department of Mathematics<% if document.author %> #h(1em) << document.author >><% endif %><% if document.date %> #h(1em) << document.date >><% endif %>]])
#line(length: 100%, stroke: 1.2pt)
#block(below: 1.4em, text(size: 14pt, weight: "bold")[<< document.title >>])
