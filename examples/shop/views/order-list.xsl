<!-- One table for PDF, XLSX and CSV. The last two take the value of a cell from data-value. -->
<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:view="urn:xslt-view" exclude-result-prefixes="#all">
  <xsl:import href="paper.xsl"/>

  <xsl:variable name="title" select="'Orders'"/>

  <xsl:template match="result">
    <table data-sheet="Orders">
      <thead>
        <tr><th>Order</th><th>Placed</th><th>Customer</th><th>City</th><th>Status</th><th class="number">Total</th></tr>
      </thead>
      <xsl:for-each select="orders/item">
        <tr>
          <td>{id}</td>
          <td data-value="{placed}">{view:date(placed)}</td>
          <td>{customer/name}</td>
          <td>{customer/city}</td>
          <td>{status}</td>
          <td class="number" data-value="{format-number(total, '0.00')}">{view:money(total, 'EUR')}</td>
        </tr>
      </xsl:for-each>
    </table>
  </xsl:template>
</xsl:stylesheet>
