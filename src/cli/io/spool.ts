import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fail } from '../../errors/fail.js';
import { describeFileError } from './file-errors.js';
import { writeChunks } from './standard-streams.js';

const BLOCK = 1 << 20;

/** Holds a page on disk until it is complete. Its file has no name, so nothing is left however the process ends. */
export class Spool {
  private descriptor: number | undefined = undefined;

  add(chunk: Uint8Array): void {
    try {
      writeChunks((this.descriptor ??= openNameless()), [chunk]);
    } catch (cause) {
      fail('UNWRITABLE_OUTPUT', `Cannot write a temporary file: ${describeFileError(cause)}`, { cause });
    }
  }

  *chunks(): Generator<Uint8Array> {
    if (this.descriptor === undefined) return;
    const block = Buffer.allocUnsafe(BLOCK);
    for (let at = 0, count; (count = readSync(this.descriptor, block, 0, BLOCK, at)) > 0; at += count) {
      yield block.subarray(0, count);
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }
}

function openNameless(): number {
  const folder = mkdtempSync(join(tmpdir(), 'xslt-view-'));
  try {
    return openSync(join(folder, 'page'), 'w+');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
