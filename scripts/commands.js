// Runs the command lines of a DocBook project with xsltproc and with the built command, and compares what they write.
// Usage: npm run check:commands. Both outputs stay in out/commands.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode } from './decode.js';
import { compareFiles } from './docbook/compare.js';
import { PROJECT, STYLESHEETS } from './docbook/project.js';
import { manifest, ROOT } from './manifest.js';

const OUT = join(ROOT, 'out', 'commands');
const PROGRAMS = { xsltproc: ['xsltproc'], 'xslt-view': [process.execPath, join(ROOT, manifest.bin['xslt-view'])] };

const COMMANDS = {
  'manual-page': {
    method: 'text',
    line: `-nonet --xinclude -param man.charmap.use.subset 0 -o built/tool.1 ${STYLESHEETS}/manpages/docbook.xsl tool.xml`,
  },
  book: {
    method: 'html',
    line: `--nonet --xinclude --param section.autolabel 2-1 --stringparam html.stylesheet book.css --output built/book.html ${STYLESHEETS}/html/docbook.xsl book.xml`,
  },
  pages: { method: 'html', line: '--nonet --xinclude --path parts -o built/ pages.xsl book.xml' },
};

/** The files that a program writes, by name. */
function run(program, name) {
  const folder = join(OUT, name, program);
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries(PROJECT)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const built = join(folder, 'built');
  mkdirSync(built);
  const [file, ...args] = PROGRAMS[program];
  execFileSync(file, [...args, ...COMMANDS[name].line.split(' ')], { cwd: folder, stdio: 'pipe' });
  return new Map(readdirSync(built).map((each) => [each, decode(readFileSync(join(built, each)))]));
}

for (const [name, { method }] of Object.entries(COMMANDS)) {
  try {
    const theirs = run('xsltproc', name);
    const found =
      theirs.size === 0 ? 'xsltproc wrote nothing' : compareFiles(run('xslt-view', name), theirs, { method });
    if (found) throw new Error(`${found}\n  both outputs are in ${join(OUT, name)}`);
    console.log(`ok    ${name}: agrees with xsltproc in ${[...theirs.keys()].join(', ')}`);
  } catch (error) {
    console.log(`FAIL  ${name}: ${error.message}`);
    process.exitCode = 1;
  }
}
