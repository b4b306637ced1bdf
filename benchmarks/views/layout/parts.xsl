<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="person">
    <xsl:param name="who"/>
    <a class="person" href="/people/{$who/id}"><xsl:value-of select="$who/name"/></a>
  </xsl:template>

  <xsl:template name="badge">
    <xsl:param name="text"/>
    <xsl:param name="tone" select="'plain'"/>
    <span class="badge {$tone}"><xsl:value-of select="$text"/></span>
  </xsl:template>
</xsl:stylesheet>
