import { extname } from 'node:path';
import { difference } from '../canonical.js';
import { apartFromGeneratedIds } from './stylesheets.js';

/** Stops at the first file that differs, since the generated ids of the rest would be out of step. */
export function compareFiles(ours, theirs, comparison) {
  const ids = apartFromGeneratedIds();
  for (const name of [...new Set([...theirs.keys(), ...ours.keys()])].sort()) {
    if (!ours.has(name)) return `only xsltproc wrote ${name}`;
    if (!theirs.has(name)) return `xsltproc did not write ${name}`;
    const options = { ...(extname(name) === '.css' ? { method: 'text' } : comparison), ...ids };
    const found = difference(ours.get(name), theirs.get(name), options);
    if (found) return `${name} differs\n${found}`;
  }
  return undefined;
}
