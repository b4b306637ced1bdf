<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="layout.xsl"/>

  <xsl:variable name="title">Orders</xsl:variable>

  <xsl:template match="result" mode="content">
    <div class="heading">
      <h1>Orders</h1>
      <form action="/orders" role="search">
        <input type="search" name="q" value="{search}" placeholder="Customer, city or tea" aria-label="Search"/>
      </form>
      <a class="button" href="/download">Download CSV</a>
    </div>
    <aside><xsl:copy-of select="notice/*"/></aside>
    <dl class="figures">
      <div><dt>Orders</dt><dd><xsl:value-of select="count(orders/item)"/></dd></div>
      <div><dt>To ship</dt><dd><xsl:value-of select="count(orders/item[status != 'shipped'])"/></dd></div>
      <div><dt>Packets</dt><dd><xsl:value-of select="sum(orders/item/lines/item/quantity)"/></dd></div>
      <div><dt>Revenue</dt><dd><xsl:value-of select="format-number(sum(orders/item/total), '€#,##0.00')"/></dd></div>
    </dl>
    <div class="card scroll">
      <table>
        <thead>
          <tr><th>Order</th><th>Customer</th><th>Teas</th><th>Status</th><th class="number">Total</th></tr>
        </thead>
        <tbody>
          <xsl:apply-templates select="orders/item"/>
          <xsl:if test="not(orders/item)">
            <tr><td colspan="5" class="empty">No order matches “<xsl:value-of select="search"/>”.</td></tr>
          </xsl:if>
        </tbody>
      </table>
    </div>
  </xsl:template>

  <xsl:template match="orders/item">
    <tr>
      <td><b>#<xsl:value-of select="id"/></b><small><xsl:value-of select="placed"/></small></td>
      <td><xsl:value-of select="customer/name"/><small><xsl:value-of select="customer/city"/></small></td>
      <td>
        <xsl:for-each select="lines/item">
          <xsl:sort select="quantity" data-type="number" order="descending"/>
          <span class="tea"><xsl:value-of select="concat(quantity, ' × ', tea)"/></span>
        </xsl:for-each>
      </td>
      <td><span class="status {status}"><xsl:value-of select="status"/></span></td>
      <td class="number"><xsl:value-of select="format-number(total, '€#,##0.00')"/></td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
