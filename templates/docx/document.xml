{% if document.opens -%}
<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
  xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
  xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
  xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
  xmlns:wpg="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"
  xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
<w:body>
{% if document.kind != "sheet" and not document.fragment %}{% include "docx/title.xml" %}{% endif -%}
{% endif -%}
{#- Word describes a section at its end, so `start` remembers how the open one began. On a sheet that is printed
    on both sides, each version but the first begins on an odd page. -#}
{% set ending = blocks | last -%}
{% set_global start = "oddPage" if not document.opens and ending.duplex else "nextPage" -%}
{#- `entry` counts the headings that the table of contents links to. -#}
{% set_global entry = document.problems_before -%}
{#- `problem` is the open problem, and `is_first` holds for its first paragraph, which prints its number. -#}
{% set_global problem = false -%}
{% set_global is_first = false -%}
{% for block in blocks -%}
{% if block.entry %}{% set_global entry = entry + 1 %}{% endif -%}
{#- `place` gives each bookmark and drawing an id of its own. -#}
{% set place = document.blocks_before + loop.index -%}
{% set columns = 2 if block.type == "columns_end" else 1 -%}
{#- A section ends where the number of columns changes, and between versions. The last one ends with the body. -#}
{% set between_versions = block.type == "sheet_end" and not (loop.last and document.closes) -%}
{% if block.type in ["columns_start", "columns_end"] or between_versions -%}
<w:p><w:pPr><w:pStyle w:val="Gap"/>{% include "docx/section.xml" %}</w:pPr></w:p>
{% set_global start = "continuous" -%}
{% if block.type == "sheet_end" %}{% set_global start = "oddPage" if block.duplex else "nextPage" %}{% endif -%}
{% elif block.type == "problem_start" -%}
{% set_global problem = block %}{% set_global is_first = true -%}
{% elif block.type == "problem_end" -%}
<w:p><w:pPr><w:pStyle w:val="Gap"/></w:pPr></w:p>
{% set_global problem = false -%}
{% else -%}
{% include "docx/block.xml" -%}
{% set_global is_first = false -%}
{% endif -%}
{% endfor -%}
{% if document.closes -%}
{% set columns = 1 %}{% include "docx/section.xml" -%}
</w:body>
</w:document>
{% endif -%}
