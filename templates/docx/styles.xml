<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
{# Sizes of type are in half points, and lengths in twentieths of a point. -#}
{#- This is the width of the paper less the margins of section.xml. -#}
{% set line_width = 9404 if document.paper == "letter" else 9070 -%}
<w:docDefaults>
<w:rPrDefault><w:rPr>
  {#- Every style starts from this font and size. -#}
  {% set font = "Times New Roman" -%}
  <w:rFonts w:ascii="{{ font }}" w:hAnsi="{{ font }}" w:cs="{{ font }}"/><w:sz w:val="22"/>
  {#- Word checks the spelling in this language. -#}
  <w:lang w:val="{{ words.language_tag }}"/></w:rPr></w:rPrDefault>
<w:pPrDefault><w:pPr><w:widowControl/><w:spacing w:after="110"/></w:pPr></w:pPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>
<w:style w:type="paragraph" w:styleId="Title"><w:name w:val="Title"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:spacing w:before="0" w:after="160"/><w:jc w:val="center"/></w:pPr><w:rPr><w:b/><w:sz w:val="34"/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Author"><w:name w:val="Author"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:spacing w:before="0" w:after="60"/><w:jc w:val="center"/></w:pPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Institution"><w:name w:val="Institution"/><w:basedOn w:val="Author"/><w:qFormat/>
  </w:style>
<w:style w:type="paragraph" w:styleId="Date"><w:name w:val="Date"/><w:basedOn w:val="Author"/><w:qFormat/>
  </w:style>
{# There are six levels of heading, and this list has their sizes. -#}
{% for size in [26, 22, 22, 22, 22, 22] -%}
<w:style w:type="paragraph" w:styleId="Heading{{ loop.index }}"><w:name w:val="heading {{ loop.index }}"/>
  {#- The paragraph that is typed after a heading is a normal one. -#}
  <w:basedOn w:val="Normal"/><w:next w:val="Normal"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="240" w:after="80"/><w:outlineLvl w:val="{{ loop.index0 }}"/>
  {#- The first two levels are bold, and the others are in italics. -#}
  </w:pPr><w:rPr>{% if loop.index < 3 %}<w:b/>{% else %}<w:i/>{% endif %}<w:sz w:val="{{ size }}"/></w:rPr></w:style>
{% endfor -%}
<w:style w:type="paragraph" w:styleId="TOCHeading"><w:name w:val="TOC Heading"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:spacing w:before="240" w:after="80"/></w:pPr><w:rPr><w:b/><w:sz w:val="26"/></w:rPr></w:style>
<w:style w:type="paragraph" w:styleId="TOC1"><w:name w:val="toc 1"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:before="0" w:after="40"/></w:pPr></w:style>
<w:style w:type="paragraph" w:styleId="Caption"><w:name w:val="caption"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:before="100" w:after="80"/><w:jc w:val="center"/></w:pPr><w:rPr><w:sz w:val="20"/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Source"><w:name w:val="Source"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:before="60" w:after="160"/><w:jc w:val="center"/></w:pPr><w:rPr><w:sz w:val="18"/></w:rPr></w:style>
<w:style w:type="paragraph" w:styleId="Footer"><w:name w:val="footer"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:jc w:val="center"/></w:pPr><w:rPr><w:sz w:val="20"/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Formula"><w:name w:val="Formula"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:jc w:val="center"/></w:pPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Figure"><w:name w:val="Figure"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:jc w:val="center"/></w:pPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Theorem"><w:name w:val="Theorem"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:ind w:left="340" w:right="340"/></w:pPr><w:rPr><w:i/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Answer"><w:name w:val="Answer"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:keepLines/><w:pBdr>
    {#- An answer has a frame. The width of a rule is in eighths of a point. -#}
    {% for side in ["top", "left", "bottom", "right"] -%}
      <w:{{ side }} w:val="single" w:sz="6" w:space="4" w:color="auto"/>
    {%- endfor -%}
  </w:pBdr>
  <w:spacing w:before="60" w:after="60"/><w:ind w:left="100" w:right="100"/></w:pPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Problem"><w:name w:val="Problem"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="0" w:after="70"/></w:pPr></w:style>
{# The three tabs end the lines for the student's name, the class and the date. -#}
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Student"><w:name w:val="Student"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:tabs><w:tab w:val="left" w:leader="underscore" w:pos="5200"/><w:tab w:val="left" w:leader="underscore" w:pos="7000"/>
  <w:tab w:val="right" w:leader="underscore" w:pos="{{ line_width }}"/></w:tabs><w:spacing w:before="160" w:after="80"/></w:pPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Version"><w:name w:val="Version"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:pBdr><w:bottom w:val="single" w:sz="4" w:space="4" w:color="auto"/></w:pBdr>
  <w:tabs><w:tab w:val="right" w:pos="{{ line_width }}"/></w:tabs></w:pPr></w:style>
{# A line of room for the working is 7 mm high. -#}
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Room"><w:name w:val="Room"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:after="0" w:line="397" w:lineRule="exact"/></w:pPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="RuledRoom"><w:name w:val="Ruled Room"/><w:basedOn w:val="Room"/><w:qFormat/>
  <w:pPr><w:pBdr>
    {#- Word treats a run of these paragraphs as one box, so it needs rules between them too. -#}
    {% for side in ["bottom", "between"] -%}
      <w:{{ side }} w:val="single" w:sz="2" w:space="0" w:color="999999"/>
    {%- endfor -%}
  </w:pBdr></w:pPr></w:style>
{# A gap is a low, empty paragraph, such as the one after a table or an answer. -#}
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Gap"><w:name w:val="Gap"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:after="0" w:line="140" w:lineRule="exact"/></w:pPr><w:rPr><w:sz w:val="8"/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Cell"><w:name w:val="Cell"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:before="25" w:after="25"/></w:pPr><w:rPr><w:sz w:val="20"/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="FoundCell"><w:name w:val="Found Cell"/><w:basedOn w:val="Cell"/><w:qFormat/>
  <w:rPr><w:b/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Label"><w:name w:val="Label"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:before="0" w:after="0"/></w:pPr><w:rPr><w:sz w:val="16"/></w:rPr></w:style>
<w:style w:type="character" w:styleId="Strong"><w:name w:val="Strong"/><w:qFormat/><w:rPr><w:b/></w:rPr></w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="Command"><w:name w:val="Command"/>
  <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:sz w:val="18"/></w:rPr></w:style>
<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>
</w:styles>
