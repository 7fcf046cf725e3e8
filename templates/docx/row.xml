{#- The `cells` of one row. table.xml sets `scale` and `margin` for the widths, `divided` for a rule above the row,
    and `keeps` to hold the row on the same page as what follows. -#}
{% set sides = {"l": "left", "c": "center", "r": "right"} -%}
{% for cell in cells -%}
{#- A failed cell, or one for the student to fill in, has a frame and is shaded. -#}
{% set boxed = cell.mark in ["failed", "blank"] -%}
{% set cell_width = (part.columns[loop.index0].width * scale) | round | int + 2 * margin + 20 -%}
<w:tc><w:tcPr><w:tcW w:w="{{ cell_width }}" w:type="dxa"/><w:tcBorders>
  {%- if boxed or divided or cell.rule_above %}<w:top w:val="single" w:sz="4"/>{% endif -%}
  {% if boxed or cell.rule_left %}<w:left w:val="single" w:sz="4"/>{% endif -%}
  {% if boxed %}<w:bottom w:val="single" w:sz="4"/><w:right w:val="single" w:sz="4"/>{% endif -%}
</w:tcBorders>
  {%- if boxed %}<w:shd w:val="clear" w:color="auto" w:fill="EEEEEE"/>{% endif -%}
  {% if not part.wraps %}<w:noWrap/><w:vAlign w:val="center"/>{% endif -%}
</w:tcPr>
<w:p><w:pPr><w:pStyle w:val="{% if cell.mark == "found" %}FoundCell{% else %}Cell{% endif %}"/>
  {%- if keeps %}<w:keepNext/>{% endif -%}
  <w:jc w:val="{{ sides[cell.align] }}"/></w:pPr>
  {{- cell.text -}}
  {#- Word centres an equation that is alone in its paragraph, so a space of no width follows it. -#}
  {% if "oMath" in cell.text %}<w:r><w:t>&#8203;</w:t></w:r>{% endif -%}
</w:p></w:tc>
{% endfor -%}
