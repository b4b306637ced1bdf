// Takes the place of the methods of Java in the polyfill. No browser has them, so no stylesheet for one needs them.
export const javaMethodsIn = (): Map<string, never> => new Map<string, never>();
export const javaNamesIn = (): string[] => [];
export const javaMath = undefined;
export const javaString = undefined;
