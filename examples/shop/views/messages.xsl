<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:view="urn:xslt-view" exclude-result-prefixes="#all">
  <xsl:import href="layout.xsl"/>
  <xsl:include href="message-form.xsl"/>

  <xsl:variable name="title" select="'Messages'"/>

  <xsl:template match="result" mode="content">
    <div class="heading">
      <h1>Messages</h1>
      <span class="quiet">Also as <a href="/messages.xml">XML</a> and <a href="/messages.json">JSON</a></span>
    </div>
    <div class="columns">
      <xsl:call-template name="message-form">
        <xsl:with-param name="action">/messages.html</xsl:with-param>
        <xsl:with-param name="verb">Post</xsl:with-param>
      </xsl:call-template>
      <div>
        <xsl:apply-templates select="messages/item"/>
        <xsl:on-empty><p class="card empty">There are no messages.</p></xsl:on-empty>
      </div>
    </div>
  </xsl:template>

  <xsl:template match="messages/item">
    <article class="card">
      <div class="byline">
        <b>{author/name}</b>
        <small>{view:date(posted)}, {view:time(posted, 'short')}</small>
        <a href="/messages/{id}.html">Edit</a>
        <button class="link" popovertarget="delete-{id}">Delete</button>
      </div>
      <p>{text}</p>
      <!-- Without this question, the second click of a double click would delete the message that moves up. -->
      <form class="card confirm" id="delete-{id}" popover="" method="post" action="/messages/{id}/remove.html">
        <h2>Delete the message from {author/name}?</h2>
        <button class="button">Yes, delete it</button>
        <button class="link" type="button" popovertarget="delete-{id}">Keep it</button>
      </form>
    </article>
  </xsl:template>
</xsl:stylesheet>
