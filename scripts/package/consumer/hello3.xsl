<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output omit-xml-declaration="yes"/>
  <xsl:template match="/result">
    <p>{name => tokenize('\W+') => string-join('|')}</p>
  </xsl:template>
</xsl:stylesheet>
