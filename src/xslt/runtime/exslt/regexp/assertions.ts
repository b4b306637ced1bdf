function isLineEnd(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

/** Whether `^`, `$`, `\b` or `\B` holds at a position. */
export function holds(assertion: string, text: string, at: number, multiline: boolean): boolean {
  if (assertion === '^') return at === 0 || (multiline && isLineEnd(text.charCodeAt(at - 1)));
  if (assertion === '$') return at === text.length || (multiline && isLineEnd(text.charCodeAt(at)));
  return (/\w/.test(text.charAt(at - 1)) !== /\w/.test(text.charAt(at))) === (assertion === '\\b');
}
