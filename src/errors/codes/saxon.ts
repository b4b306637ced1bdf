/** Errors of the SaxonJS back end. Those of a stylesheet itself have their W3C code, such as `XPST0008`. */
export const saxonCodes = {
  SAXON_MISSING:
    'The `saxon` back end needs the optional packages `saxon-js` and `xslt3`. Install both at version 2.7.0.',
  SAXON_INCOMPATIBLE:
    'The installed `saxon-js` or `xslt3` is not version 2.7.0, or lacks a hook that the bridge needs.',
  SAXON_FAILED: 'SaxonJS failed without a W3C code, or its compiler could not start or took over five minutes.',
  REFUSED_CONSTRUCT:
    'The stylesheet could reach JavaScript or the network, as with `js:*`, `ixsl:*` or `xsl:evaluate`. Use `functions`.',
} as const;
