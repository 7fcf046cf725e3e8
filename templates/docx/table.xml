{#- A table comes as parts, each a group of columns that fits the line. Widths are in twentieths of a point. -#}
{% if block.caption %}{% set kind = "Table" %}{% include "docx/caption.xml" %}{% endif -%}
{% for part in block.parts -%}
{#- The columns are close together if the rows read as formulas. -#}
{% set margin = 30 if part.tight else 90 -%}
{#- Twentieths of a point to the em: generous, as the reader's fonts may be wide, but within the line. -#}
{% set scale = 280 if part.width < 31 else 8700 / part.width -%}
{% if not loop.first and document.style != "abnt" -%}
  <w:p><w:pPr><w:pStyle w:val="Source"/><w:keepNext/></w:pPr><w:r><w:t xml:space="preserve">(
    {{- words.continued -}}
  )</w:t></w:r></w:p>
{%- endif %}
<w:tbl><w:tblPr><w:tblW w:w="0" w:type="auto"/><w:jc w:val="center"/>
{# A part with a header has a heavy rule above it and another below. -#}
{% if part.header -%}
  <w:tblBorders><w:top w:val="single" w:sz="8"/><w:bottom w:val="single" w:sz="8"/></w:tblBorders>
{%- endif %}
<w:tblCellMar><w:left w:w="{{ margin }}" w:type="dxa"/><w:right w:w="{{ margin }}" w:type="dxa"/></w:tblCellMar>
{# Both attributes tell Word whether the first row is a header. -#}
{% set look = "0020" if part.header else "0000" -%}
<w:tblLook w:val="{{ look }}" w:firstRow="{% if part.header %}1{% else %}0{% endif %}"/></w:tblPr>
<w:tblGrid>
  {#- A column holds its text and two margins, with a point to spare. row.xml gives its cells the same width. -#}
  {% for column in part.columns -%}
    <w:gridCol w:w="{{ (column.width * scale) | round | int + 2 * margin + 20 }}"/>
  {%- endfor -%}
</w:tblGrid>
{% if part.header -%}
{% set cells = part.header %}{% set divided = false %}{% set keeps = true -%}
<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{% include "docx/row.xml" %}</w:tr>
{% endif -%}
{% for row in part.rows -%}
{% set cells = row.cells -%}
{#- The rule under the header is drawn above the first row. -#}
{% set divided = row.divided or (loop.first and part.header) -%}
{#- A part is kept on one page unless it is long. In a problem, it also stays with what follows it. -#}
{% set keeps = not part.long and (problem or not loop.last) -%}
<w:tr><w:trPr><w:cantSplit/></w:trPr>{% include "docx/row.xml" %}</w:tr>
{% endfor -%}
</w:tbl>
{# In ABNT's style, the source goes under the last part. Any other part has a small gap under it. -#}
{% if loop.last and block.caption and document.style == "abnt" -%}
<w:p><w:pPr><w:pStyle w:val="Source"/></w:pPr><w:r><w:t xml:space="preserve">
  {{- words.source }}: {{ document.source -}}
</w:t></w:r></w:p>
{% else -%}
<w:p><w:pPr><w:pStyle w:val="Gap"/>{% if problem %}<w:keepNext/>{% endif %}</w:pPr></w:p>
{% endif -%}
{% endfor -%}
