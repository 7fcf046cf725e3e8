{#- The page of a section, in twentieths of a point. document.xml sets `start` and `columns`. -#}
<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:type w:val="{{ start }}"/>
<w:pgSz {% if document.paper == "letter" %}w:w="12240" w:h="15840"{% else %}w:w="11906" w:h="16838"{% endif %}/>
<w:pgMar w:top="1418" w:right="1418" w:bottom="1418" w:left="1418" w:header="709" w:footer="709" w:gutter="0"/>
{# A section that begins a new page counts its pages from 1. -#}
{% if start != "continuous" %}<w:pgNumType w:start="1"/>{% endif -%}
<w:cols w:num="{{ columns }}" w:space="400"/></w:sectPr>
