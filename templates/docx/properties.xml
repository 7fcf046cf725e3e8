<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:title>{{ document.title }}</dc:title>
{% if document.author %}<dc:creator>{{ document.author }}</dc:creator>{% endif %}
<dc:language>{{ words.language_tag }}</dc:language>
</cp:coreProperties>
