<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns="http://www.w3.org/2005/Atom">
  <xsl:output method="xml" media-type="application/atom+xml" indent="yes"/>

  <xsl:template match="/result">
    <xsl:processing-instruction name="xml-stylesheet">type="text/xsl" href="/feed.xsl"</xsl:processing-instruction>
    <feed>
      <title>Tea Shop messages</title>
      <id>{site}/feed.xml</id>
      <link rel="self" href="{site}/feed.xml"/>
      <updated>{updated}</updated>
      <xsl:apply-templates select="messages/item"/>
    </feed>
  </xsl:template>

  <xsl:template match="messages/item">
    <xsl:variable name="url">{/result/site}/messages/{id}.html</xsl:variable>
    <entry>
      <title>{text}</title>
      <id>{$url}</id>
      <link href="{$url}"/>
      <author><name>{author/name}</name></author>
      <published>{posted}</published>
      <updated>{updated}</updated>
    </entry>
  </xsl:template>
</xsl:stylesheet>
