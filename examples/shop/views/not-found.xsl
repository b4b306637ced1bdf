<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="layout.xsl"/>

  <xsl:variable name="title">Not found</xsl:variable>

  <xsl:template match="result" mode="content">
    <div class="heading"><h1>Not found</h1></div>
    <p class="card empty">There is nothing at this address. <a href="/orders">Go to the orders.</a></p>
  </xsl:template>
</xsl:stylesheet>
