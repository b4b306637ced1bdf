<!-- The frame of what is printed. A report imports it, sets $title, and has a template for "result". -->
<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" html-version="5" indent="no"/>

  <xsl:variable name="title"/>

  <xsl:template match="/">
    <html lang="en">
      <head>
        <title>{$title}</title>
        <link rel="stylesheet" href="/paper.css"/>
      </head>
      <body>
        <header><img src="/leaf.svg" alt="" width="32" height="32"/>Tea Shop<h1>{$title}</h1></header>
        <xsl:apply-templates/>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
