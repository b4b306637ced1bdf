// xsltproc gets a stylesheet that by the specification means the same, but keeps clear of the faults of libxslt 1.1.35
// that this comparison has found. test/library/settled.test.js has a small case of each, with the right result.

/** The alternatives of a pattern. */
function splitUnion(pattern) {
  const alternatives = [''];
  let depth = 0;
  for (const char of pattern) {
    depth += Number(char === '[') - Number(char === ']');
    if (char === '|' && depth === 0) alternatives.push('');
    else alternatives[alternatives.length - 1] += char;
  }
  return alternatives.map((alternative) => alternative.trim());
}

/**
 * libxslt's matcher errs on `*` and `node()` before a slash, and on the namespace in `a/@n` (XSLT 1.0 §5.2). Two
 * predicates in a row make it use XPath instead, and leave the priority of a path as it is.
 */
function matchedByXPath(pattern) {
  return splitUnion(pattern)
    .map((path) => (path !== '/' && path.includes('/') ? `${path}[true()][true()]` : path))
    .join('|');
}

export function forLibxslt(stylesheet) {
  return (
    stylesheet
      .replace(/(?<= match=")[^"]*/g, matchedByXPath)
      // Its xsl:copy leaves out inherited namespaces (§7.5).
      .replaceAll('<xsl:copy>', '$&<xsl:copy-of select="namespace::*"/>')
      // Its xsl:apply-imports can change the current node for the instructions that follow (§5.6).
      .replaceAll('<xsl:apply-imports/>', '<xsl:if test="true()">$&</xsl:if>')
      // With two definitions of a key, it does not filter in document order (XPath 1.0 §3.3).
      .replace(/key\('k\d', [^()]*\)(?=\[1\])/g, '($& | /..)')
  );
}
