<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" indent="no"/>

  <xsl:template match="/result">
    <html lang="{site/language}">
      <head><title><xsl:call-template name="title"/></title></head>
      <body>
        <nav><ul><xsl:apply-templates select="site/menu/item" mode="menu"/></ul></nav>
        <main><xsl:call-template name="content"/></main>
        <footer>Signed in as <xsl:call-template name="person"><xsl:with-param name="who" select="user"/></xsl:call-template></footer>
      </body>
    </html>
  </xsl:template>

  <xsl:template name="title"><xsl:value-of select="site/name"/></xsl:template>
  <xsl:template name="content"/>

  <xsl:template match="item" mode="menu">
    <li>
      <xsl:if test="href = /result/path"><xsl:attribute name="class">current</xsl:attribute></xsl:if>
      <a href="{href}"><xsl:value-of select="label"/></a>
    </li>
  </xsl:template>
</xsl:stylesheet>
