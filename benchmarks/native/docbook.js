// A generated book to one HTML page.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseXml, XsltEngine } from 'xslt-view';
import { decode } from '../../scripts/decode.js';
import { generateBook } from '../../scripts/docbook/book.js';
import { apartFromGeneratedIds, findDocbookXsl } from '../../scripts/docbook/stylesheets.js';
import { measure } from '../measure.js';
import { quick, timing } from '../options.js';
import { renderCommand, xsltprocCommand } from '../peers/command.js';
import { startLibxslt } from '../peers/timer.js';
import { assertAgreement, OUT } from '../report.js';

function prepare(size = quick ? { chapters: 4 } : {}) {
  const [root, book] = [findDocbookXsl(), join(OUT, 'book.xml')];
  writeFileSync(book, generateBook(size));
  return { root, book, file: join(root, 'html/docbook.xsl') };
}

const assertSamePage = (peer, ours, theirs) =>
  assertAgreement(peer, decode(ours), decode(theirs), { method: 'html', ...apartFromGeneratedIds() });

export async function docbookWarm(report, name) {
  const { root, book, file } = prepare();
  const stylesheet = new XsltEngine({ root, backend: 'native' }).load(file);
  const source = parseXml(readFileSync(book));
  const run = () => stylesheet.transformToBytes(source);
  const libxslt = startLibxslt();
  try {
    assertSamePage('libxslt', run(), await libxslt.load(file, book));
    const times = await measure({ ours: run, theirs: libxslt }, timing({ rounds: 7, warmUpMs: 3000 }));
    report.add({ name, peer: 'libxslt', ...times, atLeast: 2 });
  } finally {
    libxslt.close();
  }
}

export async function docbookCold(report, name, size) {
  const { root, book, file } = prepare(size);
  const [ours, theirs] = [renderCommand(file, book, root), xsltprocCommand(file, book)];
  const times = await measure({ ours, theirs }, timing({ rounds: 5, warmUpMs: 0 }));
  assertSamePage('xsltproc', ours.output, theirs.output);
  report.add({ name, peer: 'xsltproc', ...times, atMost: 2 });
}
