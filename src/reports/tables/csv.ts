import type { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import { viewCsv } from '../../xslt/runtime/view/csv.js';
import type { Table } from './table.js';

/** Without it, Excel reads the file in the system's legacy encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

export function checkDelimiter(delimiter: unknown): string {
  if (typeof delimiter === 'string' && /^[^"\r\n]$/u.test(delimiter)) return delimiter;
  return fail('INVALID_ARGUMENT', `The delimiter must be one character, such as ";", not ${JSON.stringify(delimiter)}`);
}

/** Writes CSV by RFC 4180, in UTF-8. An empty line separates one table from the next. */
export function writeCsv(tables: readonly Table[], delimiter: string, budget: Budget): Uint8Array {
  const lineOf = (row: Table['rows'][number]): string =>
    // A lone empty field is quoted, or it would be taken for an empty line.
    `${row.map((cell) => viewCsv(budget, cell?.value ?? cell?.text ?? '', delimiter)).join(delimiter) || '""'}\r\n`;
  const text = tables.map(({ rows }) => rows.map(lineOf).join('')).join('\r\n');
  return new TextEncoder().encode(BYTE_ORDER_MARK + text);
}
