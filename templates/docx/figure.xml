{#- A group of Word's own shapes, so it is sharp at any size and can be edited.
    Lengths are in EMU, of which a millimetre has 36000 and a point has 12700. -#}
{% set kind = "Figure" -%}
{% set width = block.width | emu -%}
{% set height = block.height | emu -%}
{% set weights = {"axis": 6350, "curve": 12700, "guide": 3810} -%}
{#- This is the position and the size of anything that covers the whole drawing. -#}
{% set whole_area %}<a:off x="0" y="0"/><a:ext cx="{{ width }}" cy="{{ height }}"/>{% endset -%}
{#- The caption goes above in ABNT's style, and below otherwise. A bare drawing has none. -#}
{% if document.style == "abnt" and not block.bare %}{% include "docx/caption.xml" %}{% endif -%}
<w:p><w:pPr><w:pStyle w:val="Figure"/>
  {#- The drawing stays with its caption or source, or with the rest of its problem. -#}
  {% if problem or not block.bare %}<w:keepNext/>{% endif -%}
</w:pPr><w:r><w:drawing><wp:inline>
<wp:extent cx="{{ width }}" cy="{{ height }}"/>
  {#- A screen reader reads the description. -#}
  <wp:docPr id="{{ place }}" name="Figure {{ place }}" descr="{{ block.description }}"/>
<a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"><wpg:wgp><wpg:cNvGrpSpPr/>
<wpg:grpSpPr><a:xfrm>{{ whole_area | safe -}}
  <a:chOff x="0" y="0"/><a:chExt cx="{{ width }}" cy="{{ height }}"/></a:xfrm></wpg:grpSpPr>
{% for shape in block.shapes -%}
{% if shape.type == "line" -%}
<wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm>{{ whole_area | safe }}</a:xfrm>
<a:custGeom><a:pathLst><a:path w="{{ width }}" h="{{ height }}" fill="none">
{% for point in shape.points -%}
  {% set move = "moveTo" if loop.first else "lnTo" -%}
  <a:{{ move }}><a:pt x="{{ point.x | emu }}" y="{{ point.down | emu }}"/></a:{{ move }}>
{%- endfor %}
</a:path></a:pathLst></a:custGeom><a:noFill/>
<a:ln w="{{ weights[shape.style] }}">
  {#- Guides are grey, and other lines are black. -#}
  {% set colour = "BFBFBF" if shape.style == "guide" else "000000" -%}
  <a:solidFill><a:srgbClr val="{{ colour }}"/></a:solidFill><a:round/></a:ln></wps:spPr><wps:bodyPr/></wps:wsp>
{% elif shape.type == "label" -%}
{#- A label is a text box 4 mm high. Its width, `room`, is estimated from the number of its characters. -#}
{% set room = (shape.plain | length) * 66000 + 60000 -%}
{#- The alignment says how many halves of the box lie to the left of the point. -#}
{% set shares = {"left": 0, "center": 1, "right": 2} -%}
{% set left = (shape.at.x | emu) - room * shares[shape.align] // 2 -%}
{% set top = (shape.at.down | emu) - 72000 -%}
<wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr>
<a:xfrm><a:off x="{{ left }}" y="{{ top }}"/><a:ext cx="{{ room }}" cy="144000"/></a:xfrm>
<a:prstGeom prst="rect"/><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr>
<wps:txbx><w:txbxContent><w:p><w:pPr><w:pStyle w:val="Label"/><w:jc w:val="{{ shape.align }}"/></w:pPr>
<w:r>
  {#- The names of the axes are in italics. -#}
  {% if shape.plain in ["x", "y"] %}<w:rPr><w:i/></w:rPr>{% endif -%}
  <w:t>{{ shape.plain }}</w:t></w:r></w:p></w:txbxContent></wps:txbx>
<wps:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"/></wps:wsp>
{% else -%}
{#- A mark fills a small square that is centred on its point. -#}
{% set left = (shape.at.x | emu) - 28000 -%}
{% set top = (shape.at.down | emu) - 28000 -%}
<wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm><a:off x="{{ left }}" y="{{ top }}"/><a:ext cx="56000" cy="56000"/></a:xfrm>
{% if shape.style == "cross" -%}
<a:custGeom><a:pathLst><a:path w="2" h="2" fill="none">
  {#- A cross is the two diagonals of the square. -#}
  <a:moveTo><a:pt x="0" y="0"/></a:moveTo><a:lnTo><a:pt x="2" y="2"/></a:lnTo>
<a:moveTo><a:pt x="0" y="2"/></a:moveTo><a:lnTo><a:pt x="2" y="0"/></a:lnTo></a:path></a:pathLst></a:custGeom><a:noFill/>
{% elif shape.style == "tick" -%}
<a:custGeom><a:pathLst><a:path w="2" h="2" fill="none">
  {#- A tick goes down the middle of the square. -#}
  <a:moveTo><a:pt x="1" y="0"/></a:moveTo><a:lnTo><a:pt x="1" y="2"/></a:lnTo></a:path></a:pathLst></a:custGeom><a:noFill/>
{% else -%}
{#- A ring is a dot that is filled with white. -#}
{% set fill = "000000" if shape.style == "dot" else "FFFFFF" -%}
<a:prstGeom prst="ellipse"/><a:solidFill><a:srgbClr val="{{ fill }}"/></a:solidFill>
{% endif -%}
<a:ln w="7620"><a:solidFill><a:srgbClr val="000000"/></a:solidFill><a:round/></a:ln></wps:spPr><wps:bodyPr/></wps:wsp>
{% endif -%}
{% endfor -%}
</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>
{% if block.bare -%}
{% elif document.style == "abnt" -%}
<w:p><w:pPr><w:pStyle w:val="Source"/></w:pPr><w:r><w:t xml:space="preserve">
  {{- words.source }}: {{ document.source -}}
</w:t></w:r></w:p>
{% else -%}
{% include "docx/caption.xml" -%}
{% endif -%}
