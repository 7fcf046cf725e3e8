{#- The parts of a worksheet. Problems and columns start and end in document.xml. -#}
{% if block.type == "sheet_start" -%}
{% include "docx/title.xml" -%}
{#- The tabs of the style Student draw the lines on which to write the name, the class and the date. -#}
<w:p><w:pPr><w:pStyle w:val="Student"/></w:pPr><w:r><w:t xml:space="preserve">{{ words.name }}: </w:t></w:r>
  {%- if block.student %}{{ block.student }}{% endif %}
<w:r><w:tab/><w:t xml:space="preserve"> {{ words.class }}: </w:t><w:tab/><w:t xml:space="preserve"> {{ words.date }}: </w:t><w:tab/></w:r></w:p>
<w:p><w:pPr><w:pStyle w:val="Version"/></w:pPr>
  {#- The version is on the left, and the total of points on the right. -#}
  {% if block.version %}{{ block.version }}{% endif -%}
  <w:r><w:tab/></w:r>
  {%- if block.total %}{{ block.total }}{% endif -%}
</w:p>
{% elif block.type == "space" and block.style == "grid" -%}
{#- A line of writing is 7 mm high, and the grid has whole squares of 5 mm, which is 180000 EMU. -#}
{% set across = 15 if block.narrow else 31 -%}
{% set down = block.lines * 7 // 5 -%}
{% set width = across * 180000 -%}
{% set height = down * 180000 -%}
<w:p><w:pPr><w:pStyle w:val="Figure"/></w:pPr><w:r><w:drawing><wp:inline>
  {#- The grid is one drawing. -#}
  <wp:extent cx="{{ width }}" cy="{{ height }}"/><wp:docPr id="{{ place }}" name="Grid {{ place }}"/>
<a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp><wps:cNvSpPr/><wps:spPr>
<a:xfrm><a:off x="0" y="0"/><a:ext cx="{{ width }}" cy="{{ height }}"/></a:xfrm>
  {#- Its path is measured in squares. The upright rules come first, and then the level ones. -#}
  <a:custGeom><a:pathLst><a:path w="{{ across }}" h="{{ down }}" fill="none">
{% for x in range(end=across + 1) -%}
  <a:moveTo><a:pt x="{{ x }}" y="0"/></a:moveTo><a:lnTo><a:pt x="{{ x }}" y="{{ down }}"/></a:lnTo>
{%- endfor %}
{% for y in range(end=down + 1) -%}
  <a:moveTo><a:pt x="0" y="{{ y }}"/></a:moveTo><a:lnTo><a:pt x="{{ across }}" y="{{ y }}"/></a:lnTo>
{%- endfor %}
</a:path></a:pathLst></a:custGeom><a:noFill/><a:ln w="3810"><a:solidFill><a:srgbClr val="BFBFBF"/></a:solidFill></a:ln>
</wps:spPr><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>
{% elif block.type == "space" -%}
{#- Each line of room is an empty paragraph, and they stay together on one page. -#}
{% set room_style = "RuledRoom" if block.style == "lined" else "Room" -%}
{% for line in range(end=block.lines) -%}
<w:p><w:pPr><w:pStyle w:val="{{ room_style }}"/>{% if not loop.last %}<w:keepNext/>{% endif %}</w:pPr></w:p>
{% endfor -%}
{% elif block.type == "row_start" -%}
{#- Two problems stand side by side, in a table of one row with no rules. -#}
<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblLayout w:type="fixed"/>
<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="200" w:type="dxa"/></w:tblCellMar></w:tblPr>
<w:tblGrid><w:gridCol w:w="4535"/><w:gridCol w:w="4535"/></w:tblGrid><w:tr><w:trPr><w:cantSplit/></w:trPr><w:tc>
{% elif block.type == "row_next" -%}
</w:tc><w:tc>
{% elif block.type == "row_end" -%}
<w:p><w:pPr><w:pStyle w:val="Gap"/></w:pPr></w:p></w:tc></w:tr></w:tbl><w:p><w:pPr><w:pStyle w:val="Gap"/></w:pPr></w:p>
{% endif -%}
