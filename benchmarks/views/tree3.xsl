<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:views" exclude-result-prefixes="#all">
  <xsl:output method="html" indent="no"/>

  <xsl:template match="/result">
    <html><body><ul><xsl:apply-templates select="entries/item"/></ul></body></html>
  </xsl:template>

  <xsl:template match="item[entries]">
    <xsl:param name="path" as="xs:string" select="''"/>
    <li class="folder">
      <b>{name}</b>
      <ul>
        <xsl:apply-templates select="entries/item">
          <xsl:with-param name="path" select="$path || '/' || name"/>
        </xsl:apply-templates>
      </ul>
    </li>
  </xsl:template>

  <xsl:template match="item">
    <xsl:param name="path" as="xs:string" select="''"/>
    <li><a href="{$path}/{name}">{name}</a> ({size} bytes)</li>
  </xsl:template>
</xsl:stylesheet>
