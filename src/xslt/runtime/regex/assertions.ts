function isLineEnd(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

/** Whether an `Assertion` holds at a position. */
export function holds(assertion: string, text: string, at: number, multiline: boolean): boolean {
  if (assertion === '^') return at === 0 || (multiline && isLineEnd(text.charCodeAt(at - 1)));
  if (assertion === '$') return at === text.length || (multiline && isLineEnd(text.charCodeAt(at)));
  // F&O 3.1 §5.6.2: no line follows a line feed that ends the text.
  if (assertion === 'line-start') return at === 0 || (at < text.length && text[at - 1] === '\n');
  if (assertion === 'line-end') return at < text.length ? text[at] === '\n' : text[at - 1] !== '\n';
  return (/\w/.test(text.charAt(at - 1)) !== /\w/.test(text.charAt(at))) === (assertion === '\\b');
}
