<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:fonts xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:font w:name="Times New Roman"><w:family w:val="roman"/></w:font>
<w:font w:name="Cambria Math"><w:family w:val="roman"/></w:font>
<w:font w:name="Courier New"><w:family w:val="modern"/></w:font>
</w:fonts>
