<#- Empty pages that have only their numbers, header and footer, to lay over a piece of a long document. -#>
<% include "typst/style.typ" %>
#set page(background: none, foreground: none)
#counter(page).update(<< first >>)
#for _ in range(<< count >> - 1) { pagebreak() }
