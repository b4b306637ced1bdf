import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, read, readSync } from 'node:fs';
import { resolve } from 'node:path';
import { fail } from '../../errors/fail.js';
import { exceed, type ResolvedLimits } from '../../errors/limits.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import { statOf } from '../../xslt/loader/files.js';
import { parseRecords } from '../../xslt/loader/json.js';
import { describeFileError } from './file-errors.js';
import { type Input, isStandardInput, readAll } from './read-input.js';
import { isTerminal, STDIN, whenReady } from './standard-streams.js';

/** A file of up to this size is simply read whole, and so is any input whose first line is longer. */
const SMALL = 1 << 20;
const BLOCK = 1 << 16;
const LINE_FEED = 10;

/** An input that is read record by record. */
export interface JsonLines {
  readonly file: string;
  readonly records: AsyncGenerator<unknown>;
}

/** Whether an input is JSON Lines: a record on the first line, and more after it. `undefined` asks for more of it. */
function startsAsLines(head: string): boolean | undefined {
  if (!/^\s*(?:[[{]|$)/.test(head)) return false;
  const line = /^\s*(\S.*)\r?\n\s*\S/.exec(head)?.[1];
  try {
    return line === undefined ? undefined : JSON.parse(line) !== undefined;
  } catch {
    return false;
  }
}

/**
 * Opens an input as JSON Lines, if it is that and may be large. Standard input cannot be read twice, so if it turns
 * out to be something else, its content is given.
 */
export function openJsonLines(name: string | undefined, limits: ResolvedLimits): JsonLines | Input | undefined {
  const isPiped = name === undefined || isStandardInput(name);
  if (isPiped ? isTerminal(STDIN) : !(statOf(name)?.isFile() && statOf(name)!.size > SMALL)) return undefined;
  const file = isPiped ? '<stdin>' : resolve(name);
  const buffer = Buffer.allocUnsafe(SMALL);
  let [descriptor, length, count] = [STDIN, 0, 1];
  let isLines: boolean | undefined;
  try {
    if (!isPiped) descriptor = openSync(name, 'r');
    while (isLines === undefined && count > 0 && length < SMALL) {
      length += count = whenReady(() => readSync(descriptor, buffer, length, Math.min(BLOCK, SMALL - length), null));
      isLines = startsAsLines(buffer.toString('latin1', 0, length));
    }
    const head = buffer.subarray(0, length);
    if (isLines) return { file, records: recordsOf(blocksOf(descriptor, head, file), file, limits) };
    if (!isPiped || length === 0) return undefined;
    return { bytes: readAll(STDIN, fstatSync(STDIN).size, limits, head), file, path: undefined };
  } catch (cause) {
    if (cause instanceof XsltViewError) throw cause.locate({ file });
    return unreadable(file, cause);
  } finally {
    if (!isLines && descriptor !== STDIN) closeSync(descriptor);
  }
}

function unreadable(file: string, cause: unknown): never {
  fail('UNREADABLE_INPUT', `Cannot read the file: ${describeFileError(cause)}`, { file, cause });
}

/** Reads without blocking, so that what has been written can go out while a pipe is silent. */
async function* blocksOf(descriptor: number, head: Buffer, file: string): AsyncGenerator<Buffer> {
  const fill = (block: Buffer): Promise<number> =>
    new Promise((done, failed) =>
      read(descriptor, block, 0, BLOCK, null, (error, count) => {
        if (error?.code === 'EAGAIN') setTimeout(() => done(fill(block)), 1);
        else if (error) failed(error);
        else done(count);
      }),
    );
  try {
    for (let block = head; block.length > 0;) {
      yield block;
      block = Buffer.allocUnsafe(BLOCK);
      block = block.subarray(0, await fill(block).catch((cause) => unreadable(file, cause)));
    }
  } finally {
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}

/** How many more brackets a line opens than it closes. */
function depthOf(line: string): number {
  const brackets = line.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[^[\]{}]/g, '');
  return 2 * brackets.replace(/[\]}]/g, '').length - brackets.length;
}

/** The limit on the size of an input holds for each record. */
async function* recordsOf(
  blocks: AsyncIterable<Buffer>,
  file: string,
  limits: ResolvedLimits,
): AsyncGenerator<unknown> {
  let rest: Buffer[] = [];
  let [size, number, start, depth, open] = [0, 0, 1, 0, ''];
  function* parse(bytes: Buffer, isLast: boolean): Generator<unknown> {
    const isSound = isUtf8(bytes);
    const lines = bytes.toString(isSound ? 'utf8' : 'latin1').split('\n');
    for (const [i, given] of lines.entries()) {
      const own = isSound ? undefined : Buffer.from(given, 'latin1');
      number++;
      if (own && !isUtf8(own)) fail('WRONG_ENCODING', 'The JSON is not UTF-8', { file, line: number });
      const line = own?.toString() ?? given;
      if (open === '') start = number;
      // A record may go on over several lines.
      const mayGoOn = !(isLast && i === lines.length - 1);
      if (open !== '' && (depth += depthOf(line)) > 0 && mayGoOn) {
        open += `${line}\n`;
        continue;
      }
      try {
        const records = parseRecords(open + line, file);
        open = '';
        yield* records;
      } catch (error) {
        if (open === '' && mayGoOn && (depth = depthOf(line)) > 0) open = `${line}\n`;
        else if (!(error instanceof XsltViewError)) throw error;
        else fail('MALFORMED_JSON', error.reason, { file, line: start + (error.line ?? 1) - 1, column: error.column });
      }
    }
  }
  for await (const block of blocks) {
    const end = block.lastIndexOf(LINE_FEED);
    if (end >= 0) for (const record of parse(Buffer.concat([...rest, block.subarray(0, end)]), false)) yield record;
    if (end >= 0) [rest, size] = [[], 0];
    rest.push(block.subarray(end + 1));
    size += block.length - end - 1;
    if (size + open.length > limits.inputBytes) exceed('inputBytes', limits, 'A record is too large', { file });
  }
  for (const record of parse(Buffer.concat(rest), true)) yield record;
}
