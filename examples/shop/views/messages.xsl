<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="layout.xsl"/>
  <xsl:include href="message-form.xsl"/>

  <xsl:variable name="title">Messages</xsl:variable>

  <xsl:template match="result" mode="content">
    <div class="heading">
      <h1>Messages</h1>
      <span class="quiet">Also as <a href="/messages.xml">XML</a> and <a href="/messages.json">JSON</a></span>
    </div>
    <div class="columns">
      <div>
        <xsl:apply-templates select="messages/item"/>
        <xsl:if test="not(messages/item)"><p class="card empty">There are no messages.</p></xsl:if>
      </div>
      <xsl:call-template name="message-form">
        <xsl:with-param name="action">/messages.html</xsl:with-param>
        <xsl:with-param name="verb">Post</xsl:with-param>
      </xsl:call-template>
    </div>
  </xsl:template>

  <xsl:template match="messages/item">
    <article class="card">
      <div class="byline">
        <b><xsl:value-of select="author/name"/></b>
        <small><xsl:value-of select="posted"/></small>
        <a href="/messages/{id}.html">Edit</a>
        <form method="post" action="/messages/{id}/remove.html"><button class="link">Delete</button></form>
      </div>
      <p><xsl:value-of select="text"/></p>
    </article>
  </xsl:template>
</xsl:stylesheet>
