{#- The title, with the institution above it and the author and date below. styles.xml gives each its look. -#}
{% if document.institution -%}
  <w:p><w:pPr><w:pStyle w:val="Institution"/></w:pPr><w:r><w:t xml:space="preserve">
    {{- document.institution -}}
  </w:t></w:r></w:p>
{%- endif %}
<w:p><w:pPr><w:pStyle w:val="Title"/>
  {#- On a cover, the title stands lower on a page of its own. -#}
  {% if document.cover %}<w:spacing w:before="4000" w:after="600"/>{% endif -%}
</w:pPr><w:r><w:t xml:space="preserve">{{ document.title }}</w:t></w:r></w:p>
{% if document.author -%}
  <w:p><w:pPr><w:pStyle w:val="Author"/></w:pPr><w:r><w:t xml:space="preserve">{{ document.author }}</w:t></w:r></w:p>
{%- endif %}
{% if document.date -%}
  <w:p><w:pPr><w:pStyle w:val="Date"/></w:pPr><w:r><w:t xml:space="preserve">{{ document.date }}</w:t></w:r></w:p>
{%- endif %}
{% if document.cover %}<w:p><w:r><w:br w:type="page"/></w:r></w:p>{% endif %}
