{% if block.caption %}{% set kind = "Table" %}{% include "docx/caption.xml" %}{% endif -%}
{% for part in block.parts -%}
{% set margin = 30 if part.tight else 90 -%}
{#- Twentieths of a point to the em: generous, as the reader's fonts may be wide, but within the line. -#}
{% set scale = 280 if part.width < 31 else 8700 / part.width -%}
{% if not loop.first and document.style != "abnt" %}<w:p><w:pPr><w:pStyle w:val="Source"/><w:keepNext/></w:pPr><w:r><w:t xml:space="preserve">({{ words.continued }})</w:t></w:r></w:p>{% endif %}
<w:tbl><w:tblPr><w:tblW w:w="0" w:type="auto"/><w:jc w:val="center"/>
{% if part.header %}<w:tblBorders><w:top w:val="single" w:sz="8"/><w:bottom w:val="single" w:sz="8"/></w:tblBorders>{% endif %}
<w:tblCellMar><w:left w:w="{{ margin }}" w:type="dxa"/><w:right w:w="{{ margin }}" w:type="dxa"/></w:tblCellMar>
<w:tblLook w:val="{% if part.header %}0020{% else %}0000{% endif %}" w:firstRow="{% if part.header %}1{% else %}0{% endif %}"/></w:tblPr>
<w:tblGrid>{% for column in part.columns %}<w:gridCol w:w="{{ (column.width * scale) | round | int + 2 * margin + 20 }}"/>{% endfor %}</w:tblGrid>
{% if part.header -%}
{% set cells = part.header %}{% set divided = false %}{% set keeps = true -%}
<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{% include "docx/row.xml" %}</w:tr>
{% endif -%}
{% for row in part.rows -%}
{% set cells = row.cells %}{% set divided = row.divided or (loop.first and part.header) %}{% set keeps = not part.long and (problem or not loop.last) -%}
<w:tr><w:trPr><w:cantSplit/></w:trPr>{% include "docx/row.xml" %}</w:tr>
{% endfor -%}
</w:tbl>
{% if loop.last and block.caption and document.style == "abnt" -%}
<w:p><w:pPr><w:pStyle w:val="Source"/></w:pPr><w:r><w:t xml:space="preserve">{{ words.source }}: {{ document.source }}</w:t></w:r></w:p>
{% else -%}
<w:p><w:pPr><w:pStyle w:val="Gap"/>{% if problem %}<w:keepNext/>{% endif %}</w:pPr></w:p>
{% endif -%}
{% endfor -%}
