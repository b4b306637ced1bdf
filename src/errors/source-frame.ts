const WIDTH = 100;

/**
 * The line of a place and the one before it, with a mark under the column. Long lines are cut around the mark.
 * `source` starts with the line `firstLine`.
 */
export function sourceFrame(source: string, line: number, column: number, firstLine = 1): string {
  const lines = source.split(/\r\n?|\n/, line - firstLine + 1);
  const from = Math.max(0, column - WIDTH + 20);
  const gutter = String(line).length;
  const shown = [line - 1, line]
    .filter((number) => lines[number - firstLine] !== undefined)
    .map((number) => {
      // Control characters would move the mark, or the cursor of a terminal.
      const text = lines[number - firstLine].slice(from, from + WIDTH).replace(/\p{Cc}/gu, ' ');
      return `${String(number).padStart(gutter)} | ${text}`.trimEnd();
    });
  return [...shown, `${' '.repeat(gutter)} | ${' '.repeat(Math.max(0, column - 1 - from))}^`].join('\n');
}
