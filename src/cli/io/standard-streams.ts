import { fstatSync, writeSync } from 'node:fs';
import { fail } from '../../errors/fail.js';
import { statOf } from '../../xslt/loader/files.js';
import { describeFileError } from './file-errors.js';

// The descriptors are used directly: `process.stdout` takes milliseconds to set up, and queues without bound.

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Thrown when the reader of standard output has gone, as `head` does. It ends the command quietly. */
export class ClosedPipe extends Error {}

export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  const stats = fstatSync(descriptor);
  if (!stats.isCharacterDevice() || stats.rdev === statOf('/dev/null')?.rdev) return false;
  return process[(['stdin', 'stdout', 'stderr'] as const)[descriptor]].isTTY === true;
}

/** Repeats a read or a write until a descriptor that someone else made non-blocking is ready for it. */
export function whenReady(attempt: () => number): number {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function writeChunks(descriptor: number, chunks: Iterable<Uint8Array>): void {
  for (const chunk of chunks) {
    for (let done = 0; done < chunk.length;) done += whenReady(() => writeSync(descriptor, chunk, done));
  }
}

function writeStandard(descriptor: 1 | 2, chunks: Iterable<Uint8Array>): void {
  // Only the stream turns UTF-8 into what a Windows console shows.
  if (process.platform !== 'win32' || !isTerminal(descriptor)) return writeChunks(descriptor, chunks);
  for (const chunk of chunks) (descriptor === STDOUT ? process.stdout : process.stderr).write(chunk);
}

export function writeStandardOutput(chunks: Iterable<Uint8Array>): void {
  try {
    writeStandard(STDOUT, chunks);
  } catch (cause) {
    if (['EPIPE', 'ECONNRESET', 'EOF'].includes((cause as NodeJS.ErrnoException).code!)) throw new ClosedPipe();
    fail('UNWRITABLE_OUTPUT', `Cannot write to standard output: ${describeFileError(cause)}`, { cause });
  }
}

let hasStatusLine = false;

/** Shows a line on a terminal until the next thing is written to standard error. */
export function setStatusLine(text: string): void {
  writeStandardError(`${text}\r`);
  hasStatusLine = true;
}

export function writeStandardError(text: string): void {
  try {
    writeStandard(STDERR, [Buffer.from(hasStatusLine ? `\x1b[K${text}` : text)]);
    hasStatusLine = false;
  } catch {
    // The error cannot be reported anywhere, and the exit status still tells whether the work succeeded.
  }
}
