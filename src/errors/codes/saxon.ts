/** Errors of the SaxonJS back end. */
export const saxonCodes = {} as const;
