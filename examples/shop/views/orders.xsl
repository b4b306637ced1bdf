<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:view="urn:xslt-view" exclude-result-prefixes="#all">
  <xsl:import href="layout.xsl"/>

  <xsl:variable name="title" select="'Orders'"/>

  <xsl:template match="result" mode="content">
    <div class="heading">
      <h1>Orders</h1>
      <form action="/orders" role="search">
        <input type="search" name="q" value="{search}" placeholder="Customer, city or tea" aria-label="Search"/>
      </form>
    </div>
    <aside><xsl:copy-of select="notice/*"/></aside>
    <div id="results"><xsl:apply-templates select="." mode="results"/></div>
    <script type="module" src="/search.js"/>
  </xsl:template>

  <!-- All that depends on the search. The route /orders/results sends this alone. -->
  <xsl:template match="result" mode="results">
    <xsl:variable name="orders" select="orders/item"/>
    <xsl:variable name="query" select="encode-for-uri(search)"/>
    <dl class="figures">
      <div><dt>Orders</dt><dd>{count($orders)}</dd></div>
      <div><dt>To ship</dt><dd>{count($orders[status != 'shipped'])}</dd></div>
      <div><dt>Packets</dt><dd>{view:number(sum($orders/lines/item/quantity))}</dd></div>
      <div><dt>Revenue</dt><dd>{view:money(sum($orders/total), 'EUR')}</dd></div>
    </dl>
    <div class="card">
      <table>
        <thead>
          <tr><th>Order</th><th>Customer</th><th class="teas">Teas</th><th>Status</th><th class="number">Total</th></tr>
        </thead>
        <tbody>
          <xsl:apply-templates select="$orders"/>
          <xsl:on-empty><tr><td colspan="5" class="empty">No order matches “{search}”.</td></tr></xsl:on-empty>
        </tbody>
      </table>
    </div>
    <p class="downloads quiet">
      <xsl:text>Download these orders as</xsl:text>
      <xsl:for-each select="'csv', 'xlsx', 'pdf', 'xml'">
        <a href="/download.{.}?q={$query}">{upper-case(.)}</a>
      </xsl:for-each>
      <a href="/orders/lines.csv?q={$query}">Every line</a>
    </p>
  </xsl:template>

  <xsl:template match="orders/item">
    <tr>
      <td><b>#{id}</b><small>{view:date(placed)}</small></td>
      <td>{customer/name}<small>{customer/city}</small></td>
      <td class="teas">
        <xsl:for-each select="lines/item">
          <xsl:sort select="number(quantity)" order="descending"/>
          <span class="tea">{quantity} × {tea}</span>
        </xsl:for-each>
      </td>
      <td><span class="status {status}">{status}</span></td>
      <td class="number">{view:money(total, 'EUR')}<small><a href="/orders/{id}/invoice.pdf">Invoice</a></small></td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
