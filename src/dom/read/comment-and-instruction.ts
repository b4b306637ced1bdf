import type { Scanner } from './scanner.js';

/** The cursor is at `<!--`. */
export function readComment(scanner: Scanner): string {
  const start = scanner.pos;
  scanner.pos += 4;
  const text = scanner.until('-->', 'This comment', start);
  const dashes = scanner.text.indexOf('--', start + 4);
  if (dashes < scanner.pos - 3)
    scanner.fail('A comment may not hold two hyphens in a row. Put a space between', dashes);
  return text;
}

/** The cursor is at `<?`. */
export function readInstruction(scanner: Scanner): [target: string, data: string] {
  const start = scanner.pos;
  scanner.pos += 2;
  const target = scanner.name('the name of a processing instruction');
  if (target.toLowerCase() === 'xml') {
    scanner.fail('The declaration <?xml ...?> must be in lower case, and come once, at the very start', start);
  }
  if (target.includes(':')) scanner.fail('The name of a processing instruction may not hold a colon', start + 2);
  if (!scanner.skipSpace() && !scanner.sees('?>')) scanner.expected('a space or "?>"');
  return [target, scanner.until('?>', 'This processing instruction', start)];
}
