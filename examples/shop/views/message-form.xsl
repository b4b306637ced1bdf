<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="message-form">
    <xsl:param name="action"/>
    <xsl:param name="verb"/>
    <form class="card fields" method="post" action="{$action}">
      <xsl:for-each select="form/(ticket | version)[text()]">
        <input type="hidden" name="{name()}" value="{.}"/>
      </xsl:for-each>
      <label for="name">Name</label>
      <input id="name" name="name" value="{form/name}"><xsl:apply-templates select="errors/name" mode="mark"/></input>
      <xsl:apply-templates select="errors/name"/>
      <label for="text">Text</label>
      <textarea id="text" name="text" rows="4">
        <xsl:apply-templates select="errors/text" mode="mark"/>
        <xsl:text>{form/text}</xsl:text>
      </textarea>
      <xsl:apply-templates select="errors/text"/>
      <button class="button">{$verb}</button>
    </form>
  </xsl:template>

  <xsl:template match="errors/*" mode="mark">
    <xsl:attribute name="aria-invalid">true</xsl:attribute>
    <xsl:attribute name="aria-describedby">{name()}-error</xsl:attribute>
    <xsl:if test="not(preceding-sibling::*)"><xsl:attribute name="autofocus"/></xsl:if>
  </xsl:template>

  <xsl:template match="errors/*">
    <p class="error" id="{name()}-error">{.}</p>
  </xsl:template>
</xsl:stylesheet>
