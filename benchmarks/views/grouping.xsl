<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" indent="no"/>
  <xsl:key name="by-region" match="sales/item" use="region"/>

  <xsl:template match="/result">
    <html>
      <body>
        <xsl:for-each select="sales/item[generate-id() = generate-id(key('by-region', region)[1])]">
          <xsl:sort select="region"/>
          <xsl:variable name="group" select="key('by-region', region)"/>
          <h2><xsl:value-of select="region"/> (<xsl:value-of select="count($group)"/>)</h2>
          <table>
            <xsl:for-each select="$group">
              <xsl:sort select="amount" data-type="number" order="descending"/>
              <tr>
                <td><xsl:value-of select="product"/></td>
                <td><xsl:value-of select="units"/></td>
                <td><xsl:value-of select="format-number(amount, '#,##0.00')"/></td>
              </tr>
            </xsl:for-each>
          </table>
          <p>Total <xsl:value-of select="format-number(sum($group/amount), '#,##0.00')"/></p>
        </xsl:for-each>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
