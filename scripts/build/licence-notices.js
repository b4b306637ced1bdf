import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../manifest.js';

function notice(folder) {
  const read = (name) => readFileSync(join(ROOT, folder, name), 'utf8').trim();
  const { name, version } = JSON.parse(read('package.json'));
  return `The scripts in this folder hold code of ${name} ${version}:\n\n${read('LICENSE')}\n`;
}

/** The licences of the packages that the files of a bundle come from. */
export function licenceNotices(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  return [...folders].sort().map(notice).join('\n');
}
