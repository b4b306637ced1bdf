<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="message-form">
    <xsl:param name="action"/>
    <xsl:param name="verb"/>
    <form class="card fields" method="post" action="{$action}">
      <label for="name">Name</label>
      <input id="name" name="name" value="{form/name}"><xsl:apply-templates select="errors/name" mode="mark"/></input>
      <xsl:apply-templates select="errors/name"/>
      <label for="text">Text</label>
      <textarea id="text" name="text" rows="4">
        <xsl:apply-templates select="errors/text" mode="mark"/>
        <xsl:value-of select="form/text"/>
      </textarea>
      <xsl:apply-templates select="errors/text"/>
      <button class="button"><xsl:value-of select="$verb"/></button>
    </form>
  </xsl:template>

  <xsl:template match="errors/*" mode="mark">
    <xsl:attribute name="aria-invalid">true</xsl:attribute>
    <xsl:attribute name="aria-describedby"><xsl:value-of select="name()"/>-error</xsl:attribute>
  </xsl:template>

  <xsl:template match="errors/*">
    <p class="error" id="{name()}-error"><xsl:value-of select="."/></p>
  </xsl:template>
</xsl:stylesheet>
