// Takes the place of `dom/read/decode.ts` in the polyfill, which gets every text from the browser, already decoded.
export const decode = (text: string): string => text;
