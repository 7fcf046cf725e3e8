{#- `kind` is Table or Figure. The number is a field, so Word counts on when the document changes. -#}
{% set name = words.table if kind == "Table" else words.figure -%}
{% set abnt = document.style == "abnt" -%}
{% set bold %}{% if not abnt %}<w:rPr><w:rStyle w:val="Strong"/></w:rPr>{% endif %}{% endset -%}
{#- A caption that stands above its table or figure stays on the same page as it. -#}
<w:p><w:pPr><w:pStyle w:val="Caption"/>{% if abnt or kind == "Table" %}<w:keepNext/>{% endif %}</w:pPr>
<w:bookmarkStart w:id="{{ place }}" w:name="_Ref{{ kind }}{{ block.number }}"/>
  {#- References in the text repeat what this bookmark holds: the name and the number. -#}
  <w:r>{{ bold | safe }}<w:t xml:space="preserve">{{ name }} </w:t></w:r>
<w:fldSimple w:instr=" SEQ {{ name }} \* ARABIC "><w:r>
  {{- bold | safe }}<w:t>{{ block.number }}</w:t></w:r></w:fldSimple><w:bookmarkEnd w:id="{{ place }}"/>
<w:r>{{ bold | safe }}<w:t xml:space="preserve">{% if abnt %} – {% else %}. {% endif %}</w:t></w:r>
  {{- block.caption }}</w:p>
