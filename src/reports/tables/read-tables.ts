import { loadHtmlParser } from '#report-libraries';
import type { Serialized } from '../../dom/write/output-settings.js';
import type { Budget } from '../../errors/budget.js';
import { heapSize } from '../../errors/heap.js';
import { exceedHeap } from '../../errors/limits.js';
import { asHtml } from '../as-html.js';
import { attributeOf, childElements, descendants, type HtmlElement, readText, textOf } from './html-tree.js';
import type { Cell, Table } from './table.js';

/** HTML §4.9.11. */
const MOST_COLUMNS_SPANNED = 1000;

/** What the parsed page, its tables and a workbook of them take together. */
const HEAP_BYTES_PER_TAG = 1000;

/** The libraries know nothing of our limits, and a full heap would end the process. */
function checkRoom(text: string): void {
  let tags = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) tags++;
  // The parser builds text from single characters, each of which is an object until the text is used.
  if (tags * HEAP_BYTES_PER_TAG + text.length * 32 > heapSize()) exceedHeap('The tables are too large for a report');
}

/** The value for programs counts only if its element is all that the cell shows. */
function valueOf(cell: HtmlElement, text: string): string | undefined {
  const own = attributeOf(cell, 'data-value');
  if (own !== undefined) return own;
  const [marked] = descendants(cell, /^(data|time)$/);
  if (marked === undefined || textOf(marked) !== text) return undefined;
  return attributeOf(marked, marked.tagName === 'time' ? 'datetime' : 'value');
}

function readCell(element: HtmlElement, rowsLeft: number): Cell {
  const { text, hasSeveralNumbers } = readText(element);
  const value = valueOf(element, text);
  const span = (name: string): number => Number(/^\s*\+?(\d+)/.exec(attributeOf(element, name) ?? '')?.[1] ?? 1);
  return {
    text,
    value,
    format: attributeOf(element, 'data-format'),
    // Some languages group digits with a space, so two numbers could still be read as one.
    isText: attributeOf(element, 'data-type') === 'text' || (hasSeveralNumbers && value === undefined),
    isHeading: element.tagName === 'th',
    columnSpan: Math.min(span('colspan') || 1, MOST_COLUMNS_SPANNED),
    // A span of 0 reaches the end of its group of rows, and no span goes further.
    rowSpan: Math.min(span('rowspan') || rowsLeft, rowsLeft),
  };
}

/** Gives each cell of a `thead`, `tbody` or `tfoot` its column (HTML §4.9.12.1). */
function layOut(group: HtmlElement, budget: Budget): (Cell | undefined)[][] {
  const rows = childElements(group, /^tr$/);
  /** For each column, the first row that no cell from above covers. */
  const freeFrom: number[] = [];
  return rows.map((row, y) => {
    const places: (Cell | undefined)[] = [];
    let x = 0;
    for (const element of childElements(row, /^t[dh]$/)) {
      while (freeFrom[x] > y) x++;
      const cell = readCell(element, rows.length - y);
      // A browser lets cells overlap, which a spreadsheet cannot, so a span ends where it meets another.
      let columnSpan = 0;
      while (columnSpan < cell.columnSpan && !(freeFrom[x + columnSpan] > y))
        freeFrom[x + columnSpan++] = y + cell.rowSpan;
      places[x] = columnSpan === cell.columnSpan ? cell : { ...cell, columnSpan };
      places.length = x += columnSpan;
    }
    budget.holdItems(x);
    budget.spend(x);
    return places;
  });
}

function readTable(table: HtmlElement, budget: Budget): Table {
  const rowsOf = (name: RegExp): (Cell | undefined)[][] =>
    childElements(table, name).flatMap((group) => layOut(group, budget));
  const head = rowsOf(/^thead$/);
  const rows = [...head, ...rowsOf(/^tbody$/), ...rowsOf(/^tfoot$/)];
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  budget.allowItems(width * rows.length);
  const [caption] = childElements(table, /^caption$/);
  const firstBodyRow = rows.findIndex((row) => row.some((cell) => cell?.isHeading === false));
  return {
    name: attributeOf(table, 'data-sheet') ?? (caption && textOf(caption)) ?? attributeOf(table, 'aria-label') ?? '',
    rows: width === 0 ? [] : rows.map((row) => Array.from({ length: width }, (_, x) => row[x])),
    headerRows: head.length || (firstBodyRow < 0 ? 1 : firstBodyRow),
  };
}

/** The tables of a page, as a browser would read them, and the language that the page declares. */
export async function readTables(page: Serialized, budget: Budget): Promise<{ tables: Table[]; lang?: string }> {
  const parse = await loadHtmlParser();
  budget.startClock();
  checkRoom(page.text);
  const document = parse(asHtml(page), { scriptingEnabled: false });
  const tables = descendants(document, /^table$/)
    .filter((table) => !/^(presentation|none)$/.test(attributeOf(table, 'role') ?? ''))
    .map((table) => readTable(table, budget));
  const [html] = childElements(document, /^html$/);
  return { tables, lang: html && attributeOf(html, 'lang') };
}
