/** Errors of results and hosts. */
export const serverCodes = {} as const;
