<table xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:for-each select="result/names/item"><tr><td><xsl:value-of select="."/></td></tr></xsl:for-each>
</table>
