import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import { attempt, statOf } from './files.js';
import type { Roots } from './roots.js';
import { unlessRefused } from '../../errors/unless-refused.js';

/** The paths of the files in a folder, sorted. Dot files, and links that lead out of the roots, are left out. */
export function filesIn(folder: string, recurse: boolean, fence: Roots, budget: Budget): string[] {
  const top = fence.admit(folder);
  if (!statOf(top)?.isDirectory()) fail('FILE_NOT_FOUND', `There is no folder "${folder}"`);
  const files: string[] = [];
  // Links may lead in a circle.
  const seen = new Set([top]);
  const folders = [[folder, top]];
  for (const [named, real] of folders) {
    for (const name of attempt(() => readdirSync(real), named).sort()) {
      budget.spend(64);
      const path = join(named, name);
      const target = unlessRefused(() => fence.admit(path));
      if (target === undefined) continue;
      const stats = statOf(target);
      if (stats?.isFile()) files.push(path);
      else if (recurse && stats?.isDirectory() && !seen.has(target)) {
        seen.add(target);
        folders.push([path, target]);
      }
    }
  }
  return files.sort();
}
