<#- Empty pages that have only their numbers, to lay over a piece of a long document. -#>
<% include "typst/style.typ" %>
#counter(page).update(<< first >>)
#for _ in range(<< count >> - 1) { pagebreak() }
