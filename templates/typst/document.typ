<#- A piece that is typeset alone needs the style again. -#>
<% if document.opens or alone -%>
<% include "typst/style.typ" %>
<% endif -%>
<% if alone and not document.opens and document.kind != "sheet" -%>
// Its page numbers, header and footer are added when the pages before it are counted.
#set page(numbering: none, header: none, footer: none)
<% endif -%>
<% if document.opens and document.kind != "sheet" -%>
<% include "typst/title.typ" %>
<% endif -%>
<% for block in blocks -%>
<% include "typst/block.typ" %>
<% endfor -%>
