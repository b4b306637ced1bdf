<!-- The kind of stylesheet that a browser used to apply to a feed. Its input is Atom, not a model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:atom="http://www.w3.org/2005/Atom" exclude-result-prefixes="atom">
  <xsl:import href="layout.xsl"/>

  <xsl:variable name="title">Feed</xsl:variable>

  <xsl:template match="atom:feed" mode="content">
    <div class="heading"><h1><xsl:value-of select="atom:title"/></h1></div>
    <aside>
      <p>To subscribe, paste <code><xsl:value-of select="atom:link/@href"/></code> into a feed reader.</p>
    </aside>
    <xsl:for-each select="atom:entry">
      <article class="card">
        <div class="byline">
          <b><xsl:value-of select="atom:author/atom:name"/></b>
          <small><xsl:value-of select="substring-before(atom:updated, 'T')"/></small>
          <a href="{atom:link/@href}">Open</a>
        </div>
        <p><xsl:value-of select="atom:title"/></p>
      </article>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
