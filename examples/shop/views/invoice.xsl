<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:view="urn:xslt-view" exclude-result-prefixes="#all">
  <xsl:import href="paper.xsl"/>

  <xsl:variable name="title">Invoice {result/id}</xsl:variable>

  <xsl:template match="result">
    <p><b>{customer/name}</b><br/>{customer/city}</p>
    <p>For your order of {view:date(placed, 'long')}:</p>
    <table>
      <thead>
        <tr><th>Tea</th><th class="number">Packets</th><th class="number">Price</th><th class="number">Amount</th></tr>
      </thead>
      <xsl:for-each select="lines/item">
        <tr>
          <td>{tea}</td>
          <td class="number">{view:number(quantity)}</td>
          <td class="number">{view:money(price, 'EUR')}</td>
          <td class="number">{view:money(quantity * price, 'EUR')}</td>
        </tr>
      </xsl:for-each>
      <tfoot>
        <tr><td colspan="3">Total</td><td class="number">{view:money(total, 'EUR')}</td></tr>
      </tfoot>
    </table>
    <p>{if (status = 'open') then 'Please pay within 14 days.' else 'Paid, with thanks.'}</p>
  </xsl:template>
</xsl:stylesheet>
