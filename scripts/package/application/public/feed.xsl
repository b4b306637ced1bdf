<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/rss/channel">
    <html>
      <head>
        <title><xsl:value-of select="title"/></title>
        <style>h1 { color: rgb(1, 2, 3) }</style>
      </head>
      <body>
        <h1><xsl:value-of select="item/title"/></h1>
        <script>document.write('&lt;output>' + getComputedStyle(document.querySelector('h1')).color)</script>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
