import type { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import { viewCsv } from '../../xslt/runtime/view/csv.js';
import type { Cell, Table } from './table.js';

/** Without it, Excel reads the file in the system's legacy encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

/** With no letter, bracket or second operator, this can name no cell and call no function. */
const NEGATIVE_AMOUNT = /^-\d[\d.,\u00A0\u202F ]*[%\p{Sc}]?$/u;
const MINUS_BEFORE_CURRENCY = /^-([A-Z]{0,2}\p{Sc}[\u00A0\u202F ]?)(?=\d[\d.,\u00A0\u202F ]*$)/u;

function fieldOf(cell: Cell | undefined, delimiter: string, budget: Budget): string {
  const text = cell?.value ?? cell?.text ?? '';
  if (cell?.isText !== false || !text.startsWith('-')) return viewCsv(budget, text, delimiter);
  if (NEGATIVE_AMOUNT.test(text)) return text.includes(delimiter) ? `"${text}"` : text;
  // A spreadsheet would run -R$5 as a formula for the cell R5, but not R$-5.
  return viewCsv(budget, text.replace(MINUS_BEFORE_CURRENCY, '$1-'), delimiter);
}

export function checkDelimiter(delimiter: unknown): string {
  if (typeof delimiter === 'string' && /^[^"\r\n]$/u.test(delimiter)) return delimiter;
  return fail('INVALID_ARGUMENT', `The delimiter must be one character, such as ";", not ${JSON.stringify(delimiter)}`);
}

/** Writes CSV by RFC 4180, in UTF-8. An empty line separates one table from the next. */
export function writeCsv(tables: readonly Table[], delimiter: string, budget: Budget): Uint8Array {
  const lineOf = (row: Table['rows'][number]): string =>
    // A lone empty field is quoted, or it would be taken for an empty line.
    `${row.map((cell) => fieldOf(cell, delimiter, budget)).join(delimiter) || '""'}\r\n`;
  const text = tables.map(({ rows }) => rows.map(lineOf).join('')).join('\r\n');
  return new TextEncoder().encode(BYTE_ORDER_MARK + text);
}
