/** Errors of EXSLT and the formatting functions. */
export const libraryCodes = {} as const;
