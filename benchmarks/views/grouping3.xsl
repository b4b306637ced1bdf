<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:views" exclude-result-prefixes="#all">
  <xsl:output method="html" indent="no"/>

  <xsl:function name="f:money" as="xs:string">
    <xsl:param name="amount" as="xs:double"/>
    <xsl:sequence select="format-number($amount, '#,##0.00')"/>
  </xsl:function>

  <xsl:template match="/result">
    <html>
      <body>
        <xsl:for-each-group select="sales/item" group-by="region">
          <xsl:sort select="current-grouping-key()"/>
          <h2>{current-grouping-key()} ({count(current-group())})</h2>
          <table>
            <xsl:for-each select="current-group()">
              <xsl:sort select="number(amount)" order="descending"/>
              <tr>
                <td>{product}</td>
                <td>{units}</td>
                <td>{f:money(amount)}</td>
              </tr>
            </xsl:for-each>
          </table>
          <p>Total {f:money(sum(current-group()/amount))}</p>
        </xsl:for-each-group>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
