// Runs five DocBook stylesheets on a generated book, and compares every file with that of xsltproc.
// Usage: npm run check:docbook -- [NAME...] [--chapters N] [--seed N]. Both outputs stay in out/docbook.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { XsltEngine } from 'xslt-view';
import { decode } from './decode.js';
import { generateBook } from './docbook/book.js';
import { compareFiles } from './docbook/compare.js';
import { findDocbookXsl } from './docbook/stylesheets.js';
import { selection } from './selection.js';

const OUT = fileURLToPath(new URL('../out/docbook/', import.meta.url));
const BOOK = join(OUT, 'book.xml');
const PRINCIPAL = 'principal.out';
/** How the output of each stylesheet is compared. None indents, so white space counts too. */
const COMPARISONS = {
  'html/docbook.xsl': { method: 'html' },
  'html/chunk.xsl': { method: 'html' },
  'xhtml5/docbook.xsl': { method: 'xml' },
  // XSLT 1.0 §7.1.1 copies a stylesheet's namespaces to every literal result element. libxslt copies them only to
  // those that are children of a template, so it lacks some declarations that nothing uses.
  // It also rounds the computed font sizes: 20.736pt for 20.735999999999997pt.
  'fo/docbook.xsl': { method: 'xml', usedNamespacesOnly: true, roundNumbers: true },
  'manpages/docbook.xsl': { method: 'text' },
};

function emptyFolder(...segments) {
  const folder = join(OUT, ...segments);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

function runXsltproc(stylesheet, folder) {
  const principal = execFileSync('xsltproc', ['--nonet', stylesheet, BOOK], {
    cwd: folder,
    maxBuffer: Infinity,
    stdio: 'pipe',
  });
  writeFileSync(join(folder, PRINCIPAL), principal);
  return new Map(readdirSync(folder).map((name) => [name, decode(readFileSync(join(folder, name)))]));
}

function runEngine(stylesheet, folder) {
  const files = new Map();
  const engine = new XsltEngine({ root: [findDocbookXsl(), OUT], backend: 'native', onMessage() {} });
  const onDocument = (href, text) => files.set(basename(href), text);
  files.set(PRINCIPAL, engine.load(stylesheet).transform(readFileSync(BOOK), { baseUri: BOOK, onDocument }));
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  return files;
}

/** DocBook is sound, so any hint about it is a false one. */
function hintsOn(stylesheet) {
  const said = [];
  const engine = new XsltEngine({ root: [findDocbookXsl(), OUT], hints: true, onMessage: (text) => said.push(text) });
  engine.load(stylesheet).transform(readFileSync(BOOK), { baseUri: BOOK, onDocument() {} });
  return said.filter((text) => text.includes(': hint: '));
}

function check(name) {
  const stylesheet = join(findDocbookXsl(), name);
  const label = name.replace('/', '-').replace('.xsl', '');
  const theirs = runXsltproc(stylesheet, emptyFolder(label, 'xsltproc'));
  const ours = runEngine(stylesheet, emptyFolder(label, 'xslt-view'));
  const found = compareFiles(ours, theirs, COMPARISONS[name]);
  if (found) throw new Error(`${found}\n  both outputs are in ${join(OUT, label)}`);
  const hints = hintsOn(stylesheet);
  if (hints.length > 0) throw new Error(hints.join('\n  '));
  return `agrees with xsltproc in ${theirs.size} ${theirs.size === 1 ? 'file' : 'files'}`;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { chapters: { type: 'string' }, seed: { type: 'string' } },
});
const names = Object.keys(COMPARISONS).filter(selection(positionals));
if (names.length === 0) throw new Error(`The stylesheets are ${Object.keys(COMPARISONS).join(', ')}`);
mkdirSync(OUT, { recursive: true });
const shape = Object.fromEntries(Object.entries(values).map(([option, value]) => [option, Number(value)]));
writeFileSync(BOOK, generateBook(shape));
for (const name of names) {
  try {
    console.log(`ok    ${name}: ${check(name)}`);
  } catch (error) {
    console.log(`FAIL  ${name}: ${error.message}`);
    process.exitCode = 1;
  }
}
