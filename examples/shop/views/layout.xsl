<!-- The frame of every page. A page imports it, sets $title, and has a template in the mode "content". -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" doctype-system="about:legacy-compat" indent="no"/>

  <xsl:variable name="title"/>
  <xsl:variable name="section" select="$title"/>

  <xsl:template match="/">
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title><xsl:value-of select="$title"/> · Tea Shop</title>
        <link rel="stylesheet" href="/shop.css"/>
        <link rel="icon" href="/leaf.svg"/>
        <link rel="alternate" type="application/atom+xml" href="/feed.xml"/>
      </head>
      <body>
        <header>
          <a class="brand" href="/orders"><img src="/leaf.svg" alt="" width="26" height="26"/>Tea Shop</a>
          <nav>
            <xsl:call-template name="tab">
              <xsl:with-param name="label">Orders</xsl:with-param>
              <xsl:with-param name="href">/orders</xsl:with-param>
            </xsl:call-template>
            <xsl:call-template name="tab">
              <xsl:with-param name="label">Messages</xsl:with-param>
              <xsl:with-param name="href">/messages.html</xsl:with-param>
            </xsl:call-template>
            <xsl:call-template name="tab">
              <xsl:with-param name="label">Feed</xsl:with-param>
              <xsl:with-param name="href">/feed.xml</xsl:with-param>
            </xsl:call-template>
          </nav>
        </header>
        <main>
          <xsl:apply-templates select="*" mode="content"/>
        </main>
        <footer>Rendered on the server by xslt-view. Times are in UTC.</footer>
      </body>
    </html>
  </xsl:template>

  <xsl:template name="tab">
    <xsl:param name="label"/>
    <xsl:param name="href"/>
    <a href="{$href}">
      <xsl:if test="$label = $section"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
      <xsl:value-of select="$label"/>
    </a>
  </xsl:template>
</xsl:stylesheet>
