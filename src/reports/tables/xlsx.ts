import type { CellObject } from 'write-excel-file/universal';
import { loadWorkbookWriter } from '#report-libraries';
import type { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import { readDate } from './dates.js';
import { type Formatted, readGivenNumber, readShownNumber, type Separators, separatorsOf } from './numbers.js';
import type { Cell, Table } from './table.js';

/** What Excel can hold. */
const MOST = { rows: 1_048_576, columns: 16_384, characters: 32_767, name: 31 };
const WIDTH = { least: 8, most: 60 };

function typedValue(
  cell: Cell,
  separators: Separators,
  timeZone: string | undefined,
): Formatted<number | Date> | undefined {
  if (cell.isText) return undefined;
  const shown = readShownNumber(cell.text, separators);
  if (cell.value === undefined) return shown ?? readDate(cell.text, timeZone);
  const value = readGivenNumber(cell.value);
  if (value === undefined) return readDate(cell.value, timeZone);
  // "15%" may be given as 15 or as 0.15, and only the second can take the format of a share.
  return {
    value,
    format: shown?.format?.endsWith('%') && Math.abs(shown.value - value) > 0.005 ? undefined : shown?.format,
  };
}

function textValue(text: string): string {
  // The library keeps strings as keys of a plain object, where "constructor" is taken. It drops the U+0000 again.
  if (text in Object.prototype) return `${text}\0`;
  // A reader would take _x0041_ for an escaped "A" (ECMA-376 part 1, §22.9.2.19).
  return text.replace(/_(?=x[\dA-Fa-f]{4}_)/g, '_x005F_');
}

function cellObject(cell: Cell, typed: Formatted<number | Date> | undefined, isHeading: boolean): CellObject {
  const { columnSpan, rowSpan } = cell;
  const text = cell.value ?? cell.text;
  const layout = { columnSpan, rowSpan, fontWeight: isHeading ? ('bold' as const) : undefined };
  if (typed !== undefined) return { ...layout, value: typed.value, format: cell.format ?? typed.format };
  // The format "@" keeps text from turning into a formula or a number even when someone edits the cell.
  return text === ''
    ? layout
    : { ...layout, type: String, value: textValue(text), format: '@', wrap: text.includes('\n') };
}

function checkSize({ rows }: Table, name: string): void {
  const refuse = (what: string, most: number): never =>
    fail('UNSUITABLE_VIEW', `The sheet "${name}" has ${what} than the ${most} that a spreadsheet holds. Use CSV`);
  if (rows.length > MOST.rows) refuse('more rows', MOST.rows);
  if (rows[0]?.length > MOST.columns) refuse('more columns', MOST.columns);
  const y = rows.findIndex((row) => row.some((cell) => cell && (cell.value ?? cell.text).length > MOST.characters));
  if (y >= 0) refuse(`a cell in row ${y + 1} with more characters`, MOST.characters);
}

function columnWidths({ rows }: Table): { width: number }[] {
  const widths = (rows[0] ?? []).map(() => WIDTH.least);
  for (const row of rows) {
    row.forEach((cell, x) => {
      if (cell?.columnSpan !== 1) return;
      // A date that does not fit is shown as ####, and the page may show it more briefly than the sheet does.
      for (const line of [...cell.text.split('\n'), cell.value?.slice(0, 19) ?? ''])
        widths[x] = Math.max(widths[x], line.length);
    });
  }
  return widths.map((width) => ({ width: Math.min(width, WIDTH.most) + 2 }));
}

/** Excel wants names that are short, differ in more than case, and lack some marks. It keeps "History" for itself. */
function sheetNames(tables: readonly Table[]): string[] {
  const taken = new Set(['history']);
  return tables.map((table, i) => {
    const wanted = table.name.replace(/[[\]/\\:*?\s\p{Cc}]+/gu, ' ');
    for (let count = 1; ; count++) {
      const suffix = count === 1 ? '' : ` (${count})`;
      const stem = wanted.slice(0, MOST.name - suffix.length).replace(/^[' ]+|[' \p{Cs}]+$/gu, '');
      const name = (stem || `Sheet${i + 1}`) + suffix;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}

/** A workbook with a sheet for each table. */
export async function writeXlsx(
  tables: readonly Table[],
  { locale, timeZone }: { locale?: string; timeZone?: string },
  budget: Budget,
): Promise<Uint8Array> {
  const separators = separatorsOf(locale);
  const sheets = sheetNames(tables).map((name, i) => {
    const table = tables[i];
    checkSize(table, name);
    const data = table.rows.map((row, y) => {
      budget.spend(row.length);
      const isHeader = y < table.headerRows;
      return row.map(
        (cell) =>
          cell &&
          cellObject(cell, isHeader ? undefined : typedValue(cell, separators, timeZone), isHeader || cell.isHeading),
      );
    });
    return { sheet: name, data, columns: columnWidths(table), stickyRowsCount: table.headerRows };
  });
  const writeWorkbook = await loadWorkbookWriter();
  return new Uint8Array(await (await writeWorkbook(sheets).toBlob()).arrayBuffer());
}
