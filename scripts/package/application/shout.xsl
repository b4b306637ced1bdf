<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text"/>
  <xsl:template match="/">{string-join(result/names/item ! upper-case(.), ' + ')}</xsl:template>
</xsl:stylesheet>
