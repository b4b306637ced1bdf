<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="layout.xsl"/>
  <xsl:include href="message-form.xsl"/>

  <xsl:variable name="title" select="concat('Message ', /result/message/id)"/>
  <xsl:variable name="section">Messages</xsl:variable>

  <xsl:template match="result" mode="content">
    <div class="heading"><h1><xsl:value-of select="$title"/></h1></div>
    <xsl:call-template name="message-form">
      <xsl:with-param name="action" select="concat('/messages/', message/id, '/update.html')"/>
      <xsl:with-param name="verb">Save</xsl:with-param>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
