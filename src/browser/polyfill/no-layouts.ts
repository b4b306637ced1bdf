// A browser shows one page, so the polyfill indents from events alone, and leaves out the code that indents ready
// markup.
export const laysOut = (): boolean => false;
export const OPENS = '';
export const CLOSES = '';
export const HAS_TEXT = '';
export const Layout = undefined;
export const laidOut = undefined;
