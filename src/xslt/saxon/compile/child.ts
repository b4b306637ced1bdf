// The program of the compiler's process. It runs `xslt3` without access to files or to JavaScript, reads an order from
// standard input, and writes an outcome to standard output.
import { createRequire } from 'node:module';
import { json } from 'node:stream/consumers';
import type { SaxonApi } from '../run/saxon-api.js';
import type { Order, Outcome, Reference } from './compiler-process.js';

const { compiler, principal, resources } = (await json(process.stdin)) as Order;
const require = createRequire(compiler);
const saxon = require('saxon-js') as SaxonApi;
const platform = saxon.getPlatform();
const { parseXmlFromString, resolveUri } = platform;
const supplied = new Map(resources.map((resource) => [resource.uri, resource]));
const byText = new Map<string, string>();
const references = new Map<string, Reference>();
const outcome: Outcome = { missing: [], log: '' };

function refuse(uri: string): never {
  outcome.refused = uri;
  throw new saxon.XError(`Cannot read ${uri}`, 'FODC0002');
}

function readFile(uri: string): string {
  const resource = supplied.get(String(uri));
  if (resource === undefined) outcome.missing.push(references.get(String(uri)) ?? { uri, href: uri });
  const text = resource?.text ?? resource?.xml ?? refuse(String(uri));
  byText.set(text, String(uri));
  return text;
}

/** A file is never parsed as it came, but as it was checked and written anew. */
function parse(text: string): Node {
  const uri = byText.get(text);
  return parseXmlFromString.call(platform, uri === undefined ? text : (supplied.get(uri)!.xml ?? refuse(uri)));
}

Object.assign(platform, {
  readFile,
  parseXmlFromString: parse,
  resolveUri(href: string, base: string) {
    const uri = resolveUri.call(platform, href, base);
    references.set(String(uri), { uri: String(uri), href: String(href), base: base && String(base) });
    return uri;
  },
  fileURL: () => principal,
  resourcePromise: async () => readFile(principal),
  writeFileAsync: async (_uri: string, text: string) => void (outcome.sef = text),
  makeHttpRequest: undefined,
  globalObject: Object.create(null),
});

const write = process.stdout.write.bind(process.stdout);
const exit = process.exit.bind(process);
process.stdout.write = process.stderr.write = (text: string | Uint8Array) => Boolean((outcome.log += text));

// The outcome can be larger than a pipe, and `xslt3` would exit before it has been written.
process.exit = (() => {}) as typeof process.exit;
process.on('uncaughtException', (error) => (outcome.log += `${error}\n`));
process.once('beforeExit', () => write(JSON.stringify(outcome), () => exit(0)));

// The stylesheet must be a file that exists, though the hooks see to it that it is never opened.
process.argv = [process.execPath, compiler, `-xsl:${process.argv[1]}`, '-export:stylesheet.sef.json', '-nogo'];
require(compiler);
