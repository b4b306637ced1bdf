<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="layout.xsl"/>
  <xsl:include href="message-form.xsl"/>

  <xsl:variable name="title">Message {result/message/id}</xsl:variable>
  <xsl:variable name="section" select="'Messages'"/>

  <xsl:template match="result" mode="content">
    <div class="heading"><h1>{$title}</h1></div>
    <xsl:call-template name="message-form">
      <xsl:with-param name="action">/messages/{message/id}/update.html</xsl:with-param>
      <xsl:with-param name="verb">Save</xsl:with-param>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
