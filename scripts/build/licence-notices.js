import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../manifest.js';

/** For a package that names this licence and ships no text of it. */
const ISC = `Permission to use, copy, modify, and/or distribute this software for any purpose with or without fee is hereby
granted, provided that the above copyright notice and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH REGARD TO THIS SOFTWARE INCLUDING ALL
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN
ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
THIS SOFTWARE.`;

function notice(folder) {
  const read = (name) => readFileSync(join(ROOT, folder, name), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const heading = `${name} ${version} (${license})`;
  if (existsSync(join(ROOT, folder, 'LICENSE'))) return `${heading}\n\n${read('LICENSE')}`;
  if (license === 'ISC') return `${heading}\n\nCopyright (c) ${author} and contributors\n\n${ISC}`;
  throw new Error(`${name} is bundled into the command, and has no licence text to ship with it`);
}

/** The licences of the packages that the files of a bundle come from. */
export function licenceNotices(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  return `${['command.script holds code of these packages.', ...[...folders].sort().map(notice)].join('\n\n-----\n\n')}\n`;
}
