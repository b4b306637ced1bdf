<!-- It walks the lines once and in order, so each is sent as it arrives, however many there are. -->
<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:view="urn:xslt-view">
  <xsl:output method="text" media-type="text/csv"/>

  <xsl:template match="/">
    <!-- The byte order mark tells Excel that this is UTF-8. -->
    <xsl:text>&#xFEFF;Order,Customer,Tea,Packets,Price&#13;&#10;</xsl:text>
    <xsl:for-each select="result/lines/item">
      <xsl:text>{order},{view:csv(customer)},{view:csv(tea)},{quantity},{price}&#13;&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
