import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** What users can import: `{ specifier, types, node, default }` for each subpath of `exports`. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, targets]) => typeof targets === 'object')
  .map(([subpath, targets]) => ({ specifier: manifest.name + subpath.slice(1), ...targets }));
