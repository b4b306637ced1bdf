<!--
  A report on a package-lock.json. `npx xslt-view xml package-lock.json` prints the XML that this stylesheet sees.
  A key that is no XML name, such as "node_modules/@xmldom/xmldom", is escaped, and the original is in @key.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8" indent="no" doctype-system="about:legacy-compat"/>
  <xsl:param name="css"/>

  <xsl:key name="by-licence" match="packages/*[contains(@key, 'node_modules/')]" use="string(license)"/>
  <xsl:key name="by-path" match="packages/*" use="@key"/>

  <xsl:variable name="project" select="key('by-path', '')"/>
  <xsl:variable name="packages" select="/result/packages/*[contains(@key, 'node_modules/')]"/>
  <!-- The first package under each licence stands for its group. -->
  <xsl:variable name="licences" select="$packages[generate-id() = generate-id(key('by-licence', string(license))[1])]"/>

  <xsl:template match="/result">
    <xsl:if test="not(packages)">
      <xsl:message terminate="yes">It has no "packages": the report needs a lock file of npm 7 or later.</xsl:message>
    </xsl:if>
    <xsl:variable name="direct" select="$project/dependencies/* | $project/optionalDependencies/*"/>
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title>Dependencies of <xsl:value-of select="name"/></title>
        <style><xsl:value-of select="$css"/></style>
      </head>
      <body>
        <header>
          <p>Dependency report</p>
          <h1><xsl:value-of select="name"/><xsl:text> </xsl:text><small><xsl:value-of select="version"/></small></h1>
          <dl>
            <div><dt>packages</dt><dd><xsl:value-of select="count($packages)"/></dd></div>
            <div><dt>in production</dt><dd><xsl:value-of select="count($packages[not(dev)])"/></dd></div>
            <div><dt>for development</dt><dd><xsl:value-of select="count($packages[dev])"/></dd></div>
            <div><dt>licences</dt><dd><xsl:value-of select="count($licences[license])"/></dd></div>
          </dl>
        </header>
        <main>
          <div class="overview">
            <section id="licences">
              <h2>Licences</h2>
              <table>
                <xsl:apply-templates select="$licences" mode="share">
                  <xsl:sort select="count(key('by-licence', string(license)))" data-type="number" order="descending"/>
                  <xsl:sort select="license"/>
                </xsl:apply-templates>
              </table>
            </section>
            <section id="direct">
              <h2>Direct dependencies</h2>
              <table><xsl:apply-templates select="$direct" mode="direct"/></table>
            </section>
          </div>
          <p class="legend"><span class="production">In production</span><span class="development">For development only</span></p>
          <xsl:apply-templates select="$licences" mode="group">
            <xsl:sort select="count(key('by-licence', string(license)))" data-type="number" order="descending"/>
            <xsl:sort select="license"/>
          </xsl:apply-templates>
        </main>
        <footer>Rendered by xslt-view from the lock file, with one XSLT stylesheet.</footer>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="*" mode="share">
    <xsl:variable name="count" select="count(key('by-licence', string(license)))"/>
    <xsl:variable name="share" select="format-number($count div count($packages), '0.0%')"/>
    <tr>
      <th scope="row"><a href="#licence-{position()}"><xsl:call-template name="licence"/></a></th>
      <td class="bar"><div><div style="width: {$share}"/></div></td>
      <td><xsl:value-of select="$count"/></td>
      <td class="quiet"><xsl:value-of select="$share"/></td>
    </tr>
  </xsl:template>

  <xsl:template match="*" mode="direct">
    <xsl:variable name="name">
      <xsl:value-of select="@key"/>
      <xsl:if test="not(@key)"><xsl:value-of select="name()"/></xsl:if>
    </xsl:variable>
    <xsl:variable name="package" select="key('by-path', concat('node_modules/', $name))"/>
    <tr>
      <th scope="row">
        <xsl:value-of select="$name"/>
        <xsl:if test="parent::optionalDependencies"><xsl:text> </xsl:text><small>optional</small></xsl:if>
      </th>
      <td><xsl:value-of select="$package/version"/></td>
      <td class="quiet"><xsl:value-of select="$package/license"/></td>
    </tr>
  </xsl:template>

  <xsl:template match="*" mode="group">
    <xsl:variable name="group" select="key('by-licence', string(license))"/>
    <section class="group" id="licence-{position()}">
      <h2><xsl:call-template name="licence"/><xsl:text> </xsl:text><small><xsl:value-of select="count($group)"/></small></h2>
      <ul>
        <xsl:apply-templates select="$group" mode="package">
          <xsl:sort select="count(dev)" data-type="number"/>
          <xsl:sort select="@key"/>
        </xsl:apply-templates>
      </ul>
    </section>
  </xsl:template>

  <xsl:template match="*" mode="package">
    <li class="production" title="{@key}">
      <xsl:if test="dev"><xsl:attribute name="class">development</xsl:attribute></xsl:if>
      <span>
        <xsl:call-template name="package-name">
          <xsl:with-param name="path" select="substring-after(@key, 'node_modules/')"/>
        </xsl:call-template>
      </span>
      <code><xsl:value-of select="version"/></code>
    </li>
  </xsl:template>

  <!-- A package that is installed inside another shows as "outer › inner". -->
  <xsl:template name="package-name">
    <xsl:param name="path"/>
    <xsl:choose>
      <xsl:when test="contains($path, '/node_modules/')">
        <span class="quiet"><xsl:value-of select="substring-before($path, '/node_modules/')"/> › </span>
        <xsl:call-template name="package-name">
          <xsl:with-param name="path" select="substring-after($path, '/node_modules/')"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$path"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="licence">
    <xsl:value-of select="license"/>
    <xsl:if test="not(license)">Not stated</xsl:if>
  </xsl:template>
</xsl:stylesheet>
