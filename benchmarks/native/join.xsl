<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output encoding="UTF-8" omit-xml-declaration="yes"/>
  <xsl:key name="customer" match="customer" use="@id"/>

  <xsl:template match="/shop">
    <invoices>
      <xsl:for-each select="order">
        <xsl:variable name="customer" select="key('customer', @customer)"/>
        <invoice order="{@id}" units="{sum(line/@quantity)}">
          <to city="{$customer/city}"><xsl:value-of select="$customer/name"/></to>
        </invoice>
      </xsl:for-each>
    </invoices>
  </xsl:template>
</xsl:stylesheet>
