import { closeSync, fchmodSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail } from '../../errors/fail.js';
import { realPathOf, statOf } from '../../xslt/loader/files.js';
import { describeFileError } from './file-errors.js';
import { drafts, leavingNoDrafts } from './interruption.js';
import { writeChunks } from './standard-streams.js';

export interface OutputFile {
  path: string;
  chunks: Iterable<Uint8Array>;
}

/**
 * Replaces each file atomically, and makes its folder. All are written under other names first, so a full disk
 * leaves every one as it was.
 */
export function writeFiles(files: readonly OutputFile[]): void {
  if (files.length > 0) leavingNoDrafts(() => replaceFiles(files));
}

function replaceFiles(files: readonly OutputFile[]): void {
  const written: { draft: string; target: string }[] = [];
  let file: string | undefined;
  try {
    for (const { path, chunks } of files) {
      file = path;
      const old = statOf(path);
      // A device or a named pipe is written to, not replaced.
      if (old !== undefined && !old.isFile()) {
        writeAndClose(openSync(path, 'w'), chunks);
        continue;
      }
      const target = realPathOf(path);
      mkdirSync(dirname(target), { recursive: true });
      const draft = join(dirname(target), `.xslt-view-${process.pid}-${Math.random().toString(36).slice(2)}`);
      drafts.add(draft);
      const descriptor = openSync(draft, 'wx');
      written.push({ draft, target });
      writeAndClose(descriptor, chunks, old?.mode);
    }
    for (const { draft, target } of written) renameSync(draft, (file = target));
  } catch (cause) {
    for (const { draft } of written) rmSync(draft, { force: true });
    fail('UNWRITABLE_OUTPUT', `Cannot write the file: ${describeFileError(cause)}`, { file, cause });
  } finally {
    drafts.clear();
  }
}

function writeAndClose(descriptor: number, chunks: Iterable<Uint8Array>, mode?: number): void {
  try {
    if (mode !== undefined) fchmodSync(descriptor, mode & 0o777);
    writeChunks(descriptor, chunks);
  } finally {
    closeSync(descriptor);
  }
}
