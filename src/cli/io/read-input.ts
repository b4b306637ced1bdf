import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import { fail } from '../../errors/fail.js';
import { exceed, type ResolvedLimits } from '../../errors/limits.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import { describeFileError } from './file-errors.js';
import { isTerminal, STDIN, whenReady } from './standard-streams.js';

/** The content of a file named on the command line, or of standard input. */
export interface Input {
  bytes: Buffer;
  /** The absolute path. Standard input and other pipes have none. */
  path: string | undefined;
  /** What messages call it. */
  file: string;
}

export const isStandardInput = (name: string): boolean => name === '-' || name === '/dev/stdin';

/** Standard input, or nothing if that is a terminal or empty. */
export function readOptionalInput(limits: ResolvedLimits): Input | undefined {
  const input = isTerminal(STDIN) ? undefined : readBytes(undefined, limits);
  return input?.bytes.length ? input : undefined;
}

/** Without a name it reads standard input, unless that would only wait at a terminal. */
export function readInput(name: string | undefined, limits: ResolvedLimits): Input {
  if (name === undefined && isTerminal(STDIN)) {
    fail('USAGE', 'There is no input. Name a JSON or XML file, or pipe one in');
  }
  const input = readBytes(name, limits);
  if (input.bytes.length > 0) return input;
  const isPiped = name === undefined || isStandardInput(name);
  fail('UNREADABLE_INPUT', isPiped ? 'Standard input is empty' : 'The file is empty', { file: input.file });
}

function readBytes(name: string | undefined, limits: ResolvedLimits): Input {
  const isPiped = name === undefined || isStandardInput(name);
  const file = isPiped ? '<stdin>' : resolve(name);
  let descriptor = STDIN;
  try {
    if (!isPiped) descriptor = openSync(name, 'r');
    const stats = fstatSync(descriptor);
    const bytes = readAll(descriptor, stats.size, limits);
    return { bytes, file, path: !isPiped && stats.isFile() ? file : undefined };
  } catch (cause) {
    if (cause instanceof XsltViewError) throw cause.locate({ file });
    return fail('UNREADABLE_INPUT', `Cannot read the file: ${describeFileError(cause)}`, { file, cause });
  } finally {
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}

/** Stops at the limit, since a pipe may never end. `head` has been read before. */
export function readAll(
  descriptor: number,
  expectedSize: number,
  limits: ResolvedLimits,
  head: Buffer = Buffer.alloc(0),
): Buffer {
  const allow = (size: number): void => {
    if (size > limits.inputBytes) exceed('inputBytes', limits, 'The input is too large');
  };
  allow(Math.max(expectedSize, head.length));
  let buffer = Buffer.allocUnsafe(Math.max(expectedSize + 1, head.length + (1 << 16)));
  for (let length = head.copy(buffer); ;) {
    const count = whenReady(() => readSync(descriptor, buffer, length, buffer.length - length, null));
    if (count === 0) return buffer.subarray(0, length);
    allow((length += count));
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
  }
}
