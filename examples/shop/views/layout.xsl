<!-- The frame of every page. A page imports it, sets $title, and has a template in the mode "content". -->
<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" html-version="5" indent="no"/>

  <xsl:variable name="title"/>
  <xsl:variable name="section" select="$title"/>
  <xsl:variable name="tabs" select="['Orders', '/orders'], ['Messages', '/messages.html'], ['Feed', '/feed.xml']"/>

  <xsl:template match="/">
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title>{$title} · Tea Shop</title>
        <link rel="stylesheet" href="/shop.css"/>
        <link rel="icon" href="/leaf.svg"/>
        <link rel="alternate" type="application/atom+xml" href="/feed.xml"/>
      </head>
      <body>
        <header>
          <a class="brand" href="/orders"><img src="/leaf.svg" alt="" width="26" height="26"/>Tea Shop</a>
          <nav>
            <xsl:for-each select="$tabs">
              <a href="{?2}">
                <xsl:if test="?1 = $section"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
                <xsl:text>{?1}</xsl:text>
              </a>
            </xsl:for-each>
          </nav>
        </header>
        <main>
          <xsl:apply-templates select="*" mode="content"/>
        </main>
        <footer>Rendered on the server by xslt-view. Times are in UTC.</footer>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
