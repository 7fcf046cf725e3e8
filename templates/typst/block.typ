<#- One block of the content. If an answer follows, it is made sticky, so that the two share a page. -#>
<% if block.before_answer %>#block(sticky: true, width: 100%)[<% endif -%>
<% if block.type == "paragraph" and block.ragged -%>
<#- This paragraph is a command to type, so it is not justified. -#>
#par(justify: false)[<< block.text >>]
<% elif block.type == "paragraph" -%>
<#- Except on a sheet, a paragraph stays on the same page as what it introduces. -#>
<% if block.leads_on and document.kind != "sheet" -%>
  #block(sticky: true, par[<< block.text >>])
<%- else -%>
  << block.text >>
<%- endif %>
<% elif block.type == "formula" -%>
#shown[<< block.text >>]
<% elif block.type == "table" -%>
<% include "typst/table.typ" -%>
<% elif block.type == "heading" -%>
#heading(level: << block.level >>)[<% if block.number %><< block.number >>#h(1em)<% endif %><< block.text >>]
<#- The table of contents looks for this label. -#>
<% if block.entry %>#metadata[<< block.entry >>]<entry><% endif %>
<% elif block.type == "answer" -%>
#answer(<< block.short >>)[#strong[<< block.title >>]
<#- A single line stands beside the title, and several go under it. -#>
<% if block.lines | length == 1 %>#h(1em)<% else %>#parbreak()<% endif %>
<%- for line in block.lines %><< line >>#parbreak()<% endfor %>]
<% elif block.type == "theorem" -%>
#theorem[<< block.name >>][<< block.text >>]
<% elif block.type == "figure" -%>
<% include "typst/figure.typ" -%>
<% elif block.type == "contents" -%>
#heading[<< words.contents >>]
#let listed(entry, page) = block(spacing: 0.7em)[#entry #box(width: 1fr, repeat(gap: 0.4em)[.]) #page]
<# A document that is typeset in pieces is told the pages of its entries. Otherwise Typst finds them. -#>
<% if entry_pages -%>
<% for entry in block.entries %>#listed[<< entry >>][<< entry_pages[loop.index0] >>]
<% endfor -%>
<% else -%>
#context for entry in query(<entry>) {
  let place = entry.location()
  listed(entry.value, link(place, str(counter(page).at(place).first())))
}
<% endif -%>
<% elif block.type == "page_break" -%>
#pagebreak(weak: true)
<% else -%>
<% include "typst/sheet.typ" -%>
<% endif -%>
<% if block.before_answer %>]<% endif -%>
