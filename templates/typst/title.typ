<% if document.cover -%>
#page(numbering: none, align(center)[
  #set par(justify: false)
  <% if document.institution %>#text(size: 12pt)[<< document.institution >>]<% endif %>
  #v(2fr)
  #text(size: 24pt, weight: "bold")[<< document.title >>]
  <% if document.author %>#v(12mm) #text(size: 14pt)[<< document.author >>]<% endif %>
  #v(3fr)
  <% if document.date %>#text(size: 12pt)[<< document.date >>]<% endif %>
])
#counter(page).update(1)
<% else -%>
#block(width: 100%, below: 2em, align(center)[
  #set par(justify: false)
  <% if document.institution %><< document.institution >><% endif %>

  #text(size: 17pt, weight: "bold")[<< document.title >>]

  <% if document.author %><< document.author >><% endif %>

  <% if document.date %><< document.date >><% endif %>
])
<% endif -%>
