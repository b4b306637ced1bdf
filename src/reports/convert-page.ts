import type { Serialized } from '../dom/write/output-settings.js';
import { Budget } from '../errors/budget.js';
import { fail } from '../errors/fail.js';
import type { XsltEngine } from '../xslt/engine.js';
import { CONVERTED_TYPES, type ConvertedFormat } from './formats.js';
import { print } from './printing/print.js';
import { writeCsv } from './tables/csv.js';
import { readTables } from './tables/read-tables.js';
import { writeXlsx } from './tables/xlsx.js';

export interface Conversion {
  readonly format: ConvertedFormat;
  readonly engine: XsltEngine;
  /** Files beside which the images of the page are looked for, before the roots. */
  readonly neighbours: readonly string[];
  readonly delimiter?: string;
  readonly locale?: string;
  readonly timeZone?: string;
}

const FO_NAMESPACE = 'http://www.w3.org/1999/XSL/Format';

/** Whether the view has written the format itself, as a stylesheet for CSV does, so that nothing is left to convert. */
export function isFinished(page: Serialized, mediaType: string | undefined, format: ConvertedFormat): boolean {
  if (format === 'csv') return page.method === 'text' || mediaType?.startsWith(CONVERTED_TYPES.csv) === true;
  return (format === 'rtf' && page.text.startsWith('{\\rtf')) || (format === 'pdf' && page.text.startsWith('%PDF-'));
}

function isFo(text: string): boolean {
  for (const [, name, rest] of text.matchAll(/<!--[^]*?-->|<[!?][^>]*>|<([^\s>]+)([^>]*)/g)) {
    if (name !== undefined) return /(^|:)root$/.test(name) && rest.includes(FO_NAMESPACE);
  }
  return false;
}

/** Makes a file in another format from a page of HTML or XSL-FO. */
export async function convertPage(page: Serialized, conversion: Conversion): Promise<Uint8Array> {
  const { format, engine } = conversion;
  const language = /^(text|json|adaptive)$/.test(page.method) ? 'text' : isFo(page.text) ? 'XSL-FO' : 'HTML';
  const needed = { csv: ['HTML'], xlsx: ['HTML'], pdf: ['HTML', 'XSL-FO'], rtf: ['XSL-FO'] }[format];
  if (!needed.includes(language)) {
    const reason = `The format ${format} needs a view that writes ${needed.join(' or ')}, and this one writes ${language}`;
    fail('UNSUITABLE_VIEW', reason);
  }
  if (format === 'pdf' || format === 'rtf') {
    return print(language === 'HTML' ? 'chromium' : 'fop', page, { ...conversion, format });
  }
  const budget = new Budget(engine.limits);
  const { tables, lang } = await readTables(page, budget);
  if (tables.length === 0) fail('UNSUITABLE_VIEW', `The format ${format} is made from tables, and the page has none`);
  if (format === 'csv') return writeCsv(tables, conversion.delimiter ?? ',', budget);
  return writeXlsx(tables, { locale: conversion.locale ?? lang, timeZone: conversion.timeZone }, budget);
}
