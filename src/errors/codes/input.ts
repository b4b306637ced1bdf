/** Errors of reading XML, DTDs, JSON and files. */
export const inputCodes = {} as const;
