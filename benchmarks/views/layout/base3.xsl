<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:views" exclude-result-prefixes="#all">
  <xsl:output method="html" indent="no"/>

  <xsl:template match="/result">
    <html lang="{site/language}">
      <head><title><xsl:call-template name="title"/></title></head>
      <body>
        <nav><ul><xsl:apply-templates select="site/menu/item" mode="menu"/></ul></nav>
        <main><xsl:call-template name="content"/></main>
        <footer>Signed in as <xsl:sequence select="f:person(user)"/></footer>
      </body>
    </html>
  </xsl:template>

  <xsl:template name="title">{site/name}</xsl:template>
  <xsl:template name="content"/>

  <xsl:template match="item" mode="menu">
    <li>
      <xsl:if test="href = /result/path"><xsl:attribute name="class" select="'current'"/></xsl:if>
      <a href="{href}">{label}</a>
    </li>
  </xsl:template>
</xsl:stylesheet>
