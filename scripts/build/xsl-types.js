import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../manifest.js';

const NAME = 'xsl-modules.d.ts';

/** Makes the types of each plugin bring those of `.xsl` imports. tsc would point such a reference into src/. */
export function addXslTypes(dist) {
  copyFileSync(join(ROOT, 'src/bundlers', NAME), join(dist, 'bundlers', NAME));
  for (const plugin of ['vite', 'esbuild']) {
    const file = join(dist, 'bundlers', `${plugin}.d.ts`);
    writeFileSync(file, `/// <reference path="./${NAME}" />\n${readFileSync(file, 'utf8')}`);
  }
}
