{#- One block of the content. document.xml sets `problem`, `is_first`, `place` and `entry`.
    In Word, keepNext holds a paragraph on the same page as the next one. -#}
{% if block.type == "paragraph" -%}
{#- A paragraph stays with what it introduces. The style Problem already sees to that. -#}
{% set stays_with_next = block.leads_on or block.before_answer or document.kind == "sheet" -%}
<w:p><w:pPr>{% if problem %}<w:pStyle w:val="Problem"/>{% elif stays_with_next %}<w:keepNext/>{% endif %}</w:pPr>
{% if problem and is_first -%}
{#- A problem opens with its number and its points. A later part does not repeat the number. -#}
{% if not problem.continued -%}
  <w:r><w:rPr><w:rStyle w:val="Strong"/></w:rPr><w:t xml:space="preserve">{{ problem.number }}. </w:t></w:r>
{%- endif %}
{% if problem.points %}{{ problem.points }}<w:r><w:t xml:space="preserve"> </w:t></w:r>{% endif %}
{% endif -%}
{{ block.text }}</w:p>
{% elif block.type == "formula" -%}
<w:p><w:pPr><w:pStyle w:val="Formula"/>
  {%- if problem or block.before_answer %}<w:keepNext/>{% endif -%}
</w:pPr>{{ block.text }}</w:p>
{% elif block.type == "heading" -%}
{#- In a fragment, `heading_level` says how deep the top heading is. With "none", numbered ones are left out. -#}
{% set depths = {"chapter": 0, "section": 0, "subsection": 1, "subsubsection": 2, "paragraph": 3, "none": 0} -%}
{% if not document.fragment -%}
<w:p><w:pPr><w:pStyle w:val="Heading{{ block.level }}"/></w:pPr>
{# The table of contents links to this bookmark. -#}
{% if block.entry -%}
  <w:bookmarkStart w:id="{{ place }}" w:name="_Toc{{ entry }}"/><w:bookmarkEnd w:id="{{ place }}"/>
{%- endif %}
{% if block.number %}<w:r><w:t xml:space="preserve">{{ block.number }}&#8195;</w:t></w:r>{% endif %}{{ block.text }}</w:p>
{% elif document.heading_level != "none" or not block.numbered -%}
<w:p><w:pPr><w:pStyle w:val="Heading{{ block.level + depths[document.heading_level] }}"/></w:pPr>{{ block.text }}</w:p>
{% endif -%}
{% elif block.type == "answer" -%}
{#- Several lines go under the title, and a single one stands beside it. A short answer is kept on one page. -#}
{% if block.lines | length > 1 -%}
  <w:p><w:pPr><w:pStyle w:val="Answer"/><w:keepNext/></w:pPr>{{ block.strong_title }}</w:p>
{%- endif %}
{% for line in block.lines -%}
<w:p><w:pPr><w:pStyle w:val="Answer"/>{% if block.short and not loop.last %}<w:keepNext/>{% endif %}</w:pPr>
{% if loop.first and loop.last -%}
  {{ block.strong_title }}<w:r><w:t xml:space="preserve">&#8195;</w:t></w:r>
{%- endif %}{{ line }}</w:p>
{% endfor -%}
<w:p><w:pPr><w:pStyle w:val="Gap"/></w:pPr></w:p>
{% elif block.type == "theorem" -%}
<w:p><w:pPr><w:pStyle w:val="Theorem"/></w:pPr>
  {{- block.strong_name }}<w:r><w:rPr><w:rStyle w:val="Strong"/></w:rPr><w:t xml:space="preserve">. </w:t></w:r>
  {{- block.text -}}
</w:p>
{% elif block.type == "table" -%}
{% include "docx/table.xml" -%}
{% elif block.type == "figure" -%}
{% include "docx/figure.xml" -%}
{% elif block.type == "contents" -%}
<w:p><w:pPr><w:pStyle w:val="TOCHeading"/></w:pPr><w:r><w:t xml:space="preserve">{{ words.contents }}</w:t></w:r></w:p>
{% for line in block.entries -%}
<w:p><w:pPr><w:pStyle w:val="TOC1"/></w:pPr><w:hyperlink w:anchor="_Toc{{ loop.index }}">{{ line }}</w:hyperlink></w:p>
{% endfor -%}
{% elif block.type == "page_break" -%}
<w:p><w:pPr><w:pStyle w:val="Gap"/><w:keepNext/><w:pageBreakBefore/></w:pPr></w:p>
{% else -%}
{% include "docx/sheet.xml" -%}
{% endif -%}
