/** esbuild escapes all of a script but its regular expressions, where an escape means the same. */
export const asAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
