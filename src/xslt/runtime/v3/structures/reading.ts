import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { raise, type W3cCode } from '../../../types/raise.js';
import type { Render3 } from '../render.js';
import { isCatchable } from './errors.js';

const UNREADABLE = [
  'FILE_NOT_FOUND',
  'UNREADABLE_FILE',
  'UNSUPPORTED_URI',
  'MALFORMED_XML',
  'UNDECLARED_ENTITY',
  'EXTERNAL_ENTITY',
  'WRONG_ENCODING',
  'UNKNOWN_ENCODING',
];

/** Runs a read. If there is nothing to read, the error gets a W3C code. Limits and confinement keep theirs. */
export function reading<Result>(code: W3cCode, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof XsltViewError && UNREADABLE.includes(error.code))) throw error;
    // The message has the place in the file that was read. The new error gets the place of the call.
    raise(code, error.message, { cause: error });
  }
}

/**
 * For the functions that ask whether a read would succeed. A refused read gives false, whether or not the file exists.
 */
export function succeeds(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (!isCatchable(error) && (error as XsltViewError | undefined)?.code !== 'OUTSIDE_ROOT') throw error;
    return false;
  }
}

/** One table for each base URI, found without joining strings, since `doc()` is often called in a loop. */
export function tableFor<Kept>(c: Render3, feature: string, base: unknown): Map<string, Kept> {
  const tables = c.table<unknown, Map<string, Kept>>(feature);
  let table = tables.get(base);
  if (table === undefined) tables.set(base, (table = new Map()));
  return table;
}

/** What a read gave, or threw, the first time, so that a render sees each resource in one state. */
export function stable<Result>(table: Map<string, Result | XsltViewError>, key: string, read: () => Result): Result {
  let known = table.get(key);
  if (known === undefined) {
    try {
      known = read();
    } catch (error) {
      if (!isCatchable(error)) throw error;
      known = error;
    }
    table.set(key, known);
  }
  // A new error each time, since each gets the place of its own call.
  if (known instanceof XsltViewError) throw new XsltViewError(known.code, known.reason, { cause: known.cause });
  return known;
}
