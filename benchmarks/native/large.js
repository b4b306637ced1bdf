// Whole commands on large documents: parse, transform and write, on Node's default heap.
import { closeSync, openSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure } from '../measure.js';
import { timing } from '../options.js';
import { renderCommand, xsltprocCommand } from '../peers/command.js';
import { assertAgreement, OUT } from '../report.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));

const line = (n) => `    <line sku="SKU-${n % 9973}" quantity="${1 + (n % 5)}">Rope, ${n % 50} metres</line>\n`;

const order = (n, customers) => `  <order id="o${n}" customer="c${(n * 7919) % customers}">
    <date>2024-03-${10 + (n % 19)}</date>
${line(n * 3)}${line(n * 3 + 1)}${line(n * 3 + 2)}    <note>Leave at the café &amp; ring twice</note>
  </order>\n`;

const customer = (n) =>
  `  <customer id="c${n}"><name>Customer ${n}</name><city>City ${n % 500}</city><email>c${n}@example.com</email></customer>\n`;

function writeShop(path, megabytes) {
  const file = openSync(path, 'w');
  let bytes = writeSync(file, '<shop>\n');
  for (let n = 0; bytes < megabytes * 1e6; n++) {
    bytes += writeSync(file, customer(n) + [0, 1, 2, 3].map((i) => order(n * 4 + i, n + 1)).join(''));
  }
  writeSync(file, '</shop>\n');
  closeSync(file);
}

/** `targets` holds the most `time` and `memory` that we may take, as multiples of xsltproc's. */
export async function large(report, name, { stylesheet, megabytes, targets = {} }) {
  const [file, input] = [join(HERE, stylesheet), join(OUT, 'shop.xml')];
  const [ours, theirs] = [renderCommand(file, input, HERE), xsltprocCommand(file, input)];
  writeShop(input, megabytes);
  try {
    const times = await measure({ ours, theirs }, timing({ rounds: 3, warmUpMs: 0 }));
    const [actual, expected] = [ours, theirs].map(({ output }) => output.toString().trimEnd());
    if (actual !== expected) assertAgreement('xsltproc', actual, expected);
    const peer = 'xsltproc';
    report.add({ name, peer, ...times, atMost: targets.time });
    const peaks = { ours: ours.megabytes, theirs: theirs.megabytes, unit: 'MB' };
    report.add({ name: `${name}, peak memory`, peer, ...peaks, atMost: targets.memory, isCost: true });
  } finally {
    rmSync(input);
  }
}
