<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:report="urn:example:report">

  <xsl:output method="html" html-version="5"/>

  <xsl:function name="report:money" as="xs:string">
    <xsl:param name="amount" as="xs:double"/>
    <xsl:sequence select="format-number($amount, '€#,##0.00')"/>
  </xsl:function>

  <xsl:template match="/result">
    <html lang="en">
      <head>
        <title>{title}</title>
      </head>
      <body>
        <h1>{title}</h1>
        <xsl:for-each-group select="sales/item" group-by="city">
          <xsl:sort select="sum(current-group()/total)" order="descending"/>
          <h2>{current-grouping-key()}: {report:money(sum(current-group()/total))}</h2>
          <ul>
            <xsl:for-each select="current-group()">
              <li>{format-dateTime(time, '[D] [MNn] [Y], [H01]:[m01]')}: {product}, {report:money(total)}</li>
            </xsl:for-each>
          </ul>
        </xsl:for-each-group>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
