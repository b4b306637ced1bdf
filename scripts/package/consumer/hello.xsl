<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output omit-xml-declaration="yes"/>
  <xsl:template match="/result">
    <p>Hello, <xsl:value-of select="name"/></p>
  </xsl:template>
</xsl:stylesheet>
