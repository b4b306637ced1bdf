/** Errors of adapting values. */
export const modelCodes = {} as const;
