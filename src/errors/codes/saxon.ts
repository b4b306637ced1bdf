/** Errors of the SaxonJS back end. */
export const saxonCodes = {
  SAXON_MISSING: 'XSLT 2.0 and 3.0 need the optional packages `saxon-js` and `xslt3`. Install both at version 2.7.0.',
} as const;
