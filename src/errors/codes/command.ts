/** Errors of the command line. */
export const commandCodes = {} as const;
