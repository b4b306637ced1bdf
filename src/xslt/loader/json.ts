import { decode } from '../../dom/read/decode.js';
import { DEFAULT_LIMITS, type ResolvedLimits } from '../../errors/limits.js';
import { decodeLegacy } from './charsets.js';
import { JsonReader } from './json-reader.js';

/** Matches what may be an integer beyond 2^53. A false match inside a string costs only time. */
const LONG_INTEGER = /(?<![\w".+])\d{16}/;

/**
 * Parses JSON, or JSON Lines into an array. An integer that a number cannot hold becomes a `bigint`. Only the name
 * of the file can tell JSON Lines with one record from JSON.
 */
export function parseJson(
  source: string | Uint8Array,
  { file, limits = DEFAULT_LIMITS }: { file?: string; limits?: ResolvedLimits } = {},
): unknown {
  const text = decode(source, { file, limits, decodeLegacy }, 'JSON');
  const isLines = /\.(jsonl|ndjson)$/i.test(file ?? '');
  if (!isLines && !LONG_INTEGER.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // Our own reader finds more records, or says where the fault is.
    }
  }
  const values = new JsonReader(text, file).readAll();
  return values.length === 1 && (!isLines || isListOfRecords(values[0])) ? values[0] : values;
}

/** The values in one line of JSON Lines. */
export function parseRecords(text: string, file: string): unknown[] {
  if (text.trim() === '') return [];
  try {
    if (!LONG_INTEGER.test(text)) return [JSON.parse(text)];
  } catch {
    // Our own reader goes on, as above.
  }
  return new JsonReader(text, file).readAll();
}

/** Some exports put all records in one array, whatever the file is called. */
function isListOfRecords(value: unknown): boolean {
  return Array.isArray(value) && value.every((record) => typeof record === 'object' && record !== null);
}
