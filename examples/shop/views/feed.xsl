<!-- The kind of stylesheet that a browser used to apply to a feed. Its input is Atom, not a model. -->
<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xpath-default-namespace="http://www.w3.org/2005/Atom">
  <xsl:import href="layout.xsl"/>

  <xsl:variable name="title" select="'Feed'"/>

  <xsl:template match="feed" mode="content">
    <div class="heading"><h1>{title}</h1></div>
    <aside><p>To subscribe, paste <code>{link/@href}</code> into a feed reader.</p></aside>
    <xsl:for-each select="entry">
      <article class="card">
        <div class="byline">
          <b>{author/name}</b>
          <small>{substring-before(updated, 'T')}</small>
          <a href="{link/@href}">Open</a>
        </div>
        <p>{title}</p>
      </article>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
