<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.w3.org/2005/Atom">
  <xsl:output method="xml" media-type="application/atom+xml" indent="yes"/>

  <xsl:template match="/result">
    <xsl:processing-instruction name="xml-stylesheet">type="text/xsl" href="/feed.xsl"</xsl:processing-instruction>
    <feed>
      <title>Tea Shop messages</title>
      <id><xsl:value-of select="site"/>/feed.xml</id>
      <link rel="self" href="{site}/feed.xml"/>
      <updated>
        <xsl:value-of select="entries/item[1]/updated"/>
        <xsl:if test="not(entries/item)">1970-01-01T00:00:00Z</xsl:if>
      </updated>
      <xsl:apply-templates select="entries/item"/>
    </feed>
  </xsl:template>

  <xsl:template match="entries/item">
    <xsl:variable name="url" select="concat(/result/site, '/messages/', message/id, '.html')"/>
    <entry>
      <title><xsl:value-of select="message/text"/></title>
      <id><xsl:value-of select="$url"/></id>
      <link href="{$url}"/>
      <author><name><xsl:value-of select="message/author/name"/></name></author>
      <updated><xsl:value-of select="updated"/></updated>
    </entry>
  </xsl:template>
</xsl:stylesheet>
