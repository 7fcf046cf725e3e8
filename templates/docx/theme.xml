<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="rootsheet"><a:themeElements>
{#- The colours and fonts that Word offers for what a teacher adds. The document itself uses none of them. #}
{% set colours = [["dk1", "000000"], ["lt1", "FFFFFF"], ["dk2", "404040"], ["lt2", "E6E6E6"], ["accent1", "3333B3"], ["accent2", "B33333"],
  ["accent3", "338033"], ["accent4", "B38000"], ["accent5", "803380"], ["accent6", "337F80"], ["hlink", "3333B3"], ["folHlink", "803380"]] -%}
<a:clrScheme name="rootsheet">{% for colour in colours %}<a:{{ colour[0] }}><a:srgbClr val="{{ colour[1] }}"/></a:{{ colour[0] }}>{% endfor %}</a:clrScheme>
<a:fontScheme name="rootsheet">
{% for font in ["majorFont", "minorFont"] %}<a:{{ font }}><a:latin typeface="Times New Roman"/><a:ea typeface=""/><a:cs typeface=""/></a:{{ font }}>{% endfor %}
</a:fontScheme>
<a:fmtScheme name="rootsheet">
<a:fillStyleLst>{% for level in range(end=3) %}<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>{% endfor %}</a:fillStyleLst>
<a:lnStyleLst>{% for level in range(end=3) %}<a:ln w="9525"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>{% endfor %}</a:lnStyleLst>
<a:effectStyleLst>{% for level in range(end=3) %}<a:effectStyle><a:effectLst/></a:effectStyle>{% endfor %}</a:effectStyleLst>
<a:bgFillStyleLst>{% for level in range(end=3) %}<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>{% endfor %}</a:bgFillStyleLst>
</a:fmtScheme>
</a:themeElements></a:theme>
