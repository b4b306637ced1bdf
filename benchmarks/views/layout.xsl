<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="layout/base.xsl"/>
  <xsl:import href="layout/parts.xsl"/>

  <xsl:template name="title"><xsl:value-of select="concat(heading, ' | ', site/name)"/></xsl:template>

  <xsl:template name="content">
    <h1><xsl:value-of select="heading"/></h1>
    <xsl:for-each select="posts/item">
      <article>
        <h2><a href="/posts/{slug}"><xsl:value-of select="title"/></a></h2>
        <xsl:if test="pinned = 'true'">
          <xsl:call-template name="badge">
            <xsl:with-param name="text">Pinned</xsl:with-param>
            <xsl:with-param name="tone" select="'strong'"/>
          </xsl:call-template>
        </xsl:if>
        <xsl:call-template name="person"><xsl:with-param name="who" select="author"/></xsl:call-template>
        <p><xsl:value-of select="summary"/></p>
        <xsl:for-each select="tags/item">
          <xsl:call-template name="badge"><xsl:with-param name="text" select="."/></xsl:call-template>
        </xsl:for-each>
        <small>
          <xsl:choose>
            <xsl:when test="comments &gt; 0"><xsl:value-of select="comments"/> comments</xsl:when>
            <xsl:otherwise>No comments</xsl:otherwise>
          </xsl:choose>
        </small>
      </article>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
