import { dirname } from 'node:path';
import { fail } from '../../errors/fail.js';
import { realPathOf, statOf } from '../../xslt/loader/files.js';
import type { RenderFlags } from '../flags.js';
import { pathBelow } from '../io/paths.js';

/** Fails if a flag forbids writing one of these files. It is asked before any is written. */
export function checkWritable(paths: readonly string[], { write, mkdir, writeBelow }: RenderFlags): void {
  for (const file of paths) {
    const isAllowed = writeBelow !== undefined && pathBelow(realPathOf(writeBelow), realPathOf(file)) !== undefined;
    if (!isAllowed && (write === false || writeBelow !== undefined)) {
      const flag = writeBelow === undefined ? '--no-write' : '--write-below';
      fail('UNWRITABLE_OUTPUT', `${flag} forbids writing this file`, { file });
    }
    if (mkdir === false && statOf(dirname(file)) === undefined) {
      fail('UNWRITABLE_OUTPUT', '--no-mkdir forbids making the folder of this file', { file });
    }
  }
}
