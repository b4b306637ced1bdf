<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:views" exclude-result-prefixes="#all">
  <xsl:import href="layout/base3.xsl"/>
  <xsl:import href="layout/parts3.xsl"/>

  <xsl:template name="title">{heading} | {site/name}</xsl:template>

  <xsl:template name="content">
    <h1>{heading}</h1>
    <xsl:for-each select="posts/item">
      <article>
        <h2><a href="/posts/{slug}">{title}</a></h2>
        <xsl:if test="pinned = 'true'">
          <xsl:call-template name="badge">
            <xsl:with-param name="text" select="'Pinned'"/>
            <xsl:with-param name="tone" select="'strong'"/>
          </xsl:call-template>
        </xsl:if>
        <xsl:sequence select="f:person(author)"/>
        <p>{summary}</p>
        <xsl:for-each select="tags/item">
          <xsl:call-template name="badge"><xsl:with-param name="text" select="."/></xsl:call-template>
        </xsl:for-each>
        <small>{if (comments > 0) then comments || ' comments' else 'No comments'}</small>
      </article>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
