<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="layout.xsl"/>

  <xsl:variable name="title" select="result/problem/title"/>

  <xsl:template match="result" mode="content">
    <div class="heading"><h1>{$title}</h1></div>
    <p class="card empty">{problem/reason} <a href="/orders">Go to the orders.</a></p>
  </xsl:template>
</xsl:stylesheet>
