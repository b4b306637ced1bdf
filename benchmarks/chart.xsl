<!-- Bars on a logarithmic scale, which grow to the right of 1× where we are faster and to the left where slower. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.w3.org/2000/svg">
  <xsl:output indent="yes" encoding="UTF-8" omit-xml-declaration="yes"/>

  <xsl:variable name="top" select="76"/>
  <xsl:variable name="line" select="22"/>
  <xsl:variable name="bottom" select="$top + $line * (count(//rows/item) + 2 * count(/result/sections/item))"/>
  <xsl:variable name="step" select="floor(450 div (count(/result/ticks/item) - 1))"/>
  <xsl:variable name="level" select="290 - $step * /result/ticks/item[1]/doublings"/>

  <xsl:template match="/result">
    <svg width="800" height="{$bottom + 40}" viewBox="0 0 800 {$bottom + 40}" role="img"
        font-family="system-ui, Helvetica, Arial, sans-serif" font-size="13" fill="#1c2433">
      <title>How many times as fast xslt-view is as each peer</title>
      <rect width="100%" height="100%" rx="8" fill="#fff"/>
      <text x="20" y="32" font-size="18" font-weight="bold">How many times as fast as each peer</text>
      <xsl:for-each select="ticks/item">
        <xsl:variable name="x" select="$level + $step * doublings"/>
        <path d="M{$x} {$top - 6}V{$bottom}" stroke="#e6e9ef"/>
        <text x="{$x}" y="{$top - 12}" text-anchor="middle" font-size="11" fill="#5d6779"><xsl:value-of select="speed"/>×</text>
      </xsl:for-each>
      <xsl:apply-templates select="sections/item"/>
      <path d="M{$level} {$top - 6}V{$bottom}" stroke="#1c2433"/>
      <text x="20" y="{$bottom + 24}" font-size="11" fill="#5d6779">Medians, logarithmic scale. <xsl:value-of select="machine"/></text>
    </svg>
  </xsl:template>

  <xsl:template match="sections/item">
    <g transform="translate(0 {$top + $line * (count(preceding-sibling::item/rows/item) + 2 * position() - 1)})">
      <text x="20" y="-4" font-weight="bold"><xsl:value-of select="title"/></text>
      <xsl:apply-templates select="rows/item"/>
    </g>
  </xsl:template>

  <xsl:template match="rows/item">
    <xsl:variable name="end" select="round($level + $step * doublings)"/>
    <g transform="translate(0 {$line * position()})">
      <xsl:if test="not(name = preceding-sibling::item[1]/name)">
        <text x="20"><xsl:value-of select="name"/></text>
      </xsl:if>
      <text x="270" text-anchor="end" fill="#5d6779"><xsl:value-of select="peer"/></text>
      <xsl:choose>
        <xsl:when test="doublings &lt; 0">
          <path d="M{$level} -5H{$end}" stroke="#d9822b" stroke-width="14"/>
          <text x="{$level + 6}"><xsl:value-of select="label"/></text>
        </xsl:when>
        <xsl:otherwise>
          <path d="M{$level} -5H{$end}" stroke="#2f6fde" stroke-width="14"/>
          <text x="{$end + 6}"><xsl:value-of select="label"/></text>
        </xsl:otherwise>
      </xsl:choose>
    </g>
  </xsl:template>
</xsl:stylesheet>
