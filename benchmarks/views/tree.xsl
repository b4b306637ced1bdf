<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" indent="no"/>

  <xsl:template match="/result">
    <html><body><ul><xsl:apply-templates select="entries/item"/></ul></body></html>
  </xsl:template>

  <xsl:template match="item[entries]">
    <xsl:param name="path"/>
    <li class="folder">
      <b><xsl:value-of select="name"/></b>
      <ul>
        <xsl:apply-templates select="entries/item">
          <xsl:with-param name="path" select="concat($path, '/', name)"/>
        </xsl:apply-templates>
      </ul>
    </li>
  </xsl:template>

  <xsl:template match="item">
    <xsl:param name="path"/>
    <li><a href="{$path}/{name}"><xsl:value-of select="name"/></a> (<xsl:value-of select="size"/> bytes)</li>
  </xsl:template>
</xsl:stylesheet>
