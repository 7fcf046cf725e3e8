{% set sides = {"l": "left", "c": "center", "r": "right"} -%}
{% for cell in cells -%}
{% set boxed = cell.mark in ["failed", "blank"] -%}
<w:tc><w:tcPr><w:tcW w:w="{{ (part.columns[loop.index0].width * scale) | round | int + 2 * margin + 20 }}" w:type="dxa"/><w:tcBorders>
{%- if boxed or divided or cell.rule_above %}<w:top w:val="single" w:sz="4"/>{% endif -%}
{% if boxed or cell.rule_left %}<w:left w:val="single" w:sz="4"/>{% endif -%}
{% if boxed %}<w:bottom w:val="single" w:sz="4"/><w:right w:val="single" w:sz="4"/>{% endif -%}
</w:tcBorders>{% if boxed %}<w:shd w:val="clear" w:color="auto" w:fill="EEEEEE"/>{% endif -%}
{% if not part.wraps %}<w:noWrap/><w:vAlign w:val="center"/>{% endif %}</w:tcPr>
<w:p><w:pPr><w:pStyle w:val="{% if cell.mark == "found" %}Found{% endif %}Cell"/>{% if keeps %}<w:keepNext/>{% endif %}<w:jc w:val="{{ sides[cell.align] }}"/></w:pPr>
{#- Word centres an equation that is alone in its paragraph. #}{{ cell.text }}{% if "oMath" in cell.text %}<w:r><w:t>&#8203;</w:t></w:r>{% endif %}</w:p></w:tc>
{% endfor -%}
