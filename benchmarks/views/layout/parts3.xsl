<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:views" exclude-result-prefixes="#all">
  <xsl:function name="f:person" as="element(a)">
    <xsl:param name="who" as="element()"/>
    <a class="person" href="/people/{$who/id}">{$who/name}</a>
  </xsl:function>

  <xsl:template name="badge">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="tone" as="xs:string" select="'plain'"/>
    <span class="badge {$tone}">{$text}</span>
  </xsl:template>
</xsl:stylesheet>
