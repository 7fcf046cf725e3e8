<% include "typst/style.typ" %>
<% if document.kind != "sheet" -%>
<% include "typst/title.typ" %>
<% endif -%>
<% for block in blocks -%>
<% include "typst/block.typ" %>
<% endfor -%>
