/** Errors of compiling and running a stylesheet on the native back end. */
export const stylesheetCodes = {} as const;
