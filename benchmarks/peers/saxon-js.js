// SaxonJS as one uses it without this package: through its own API, on XML text.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { OUT } from '../report.js';

const require = createRequire(import.meta.url);

/** Compiles a stylesheet file ahead of time, and returns a function from XML text to the page. */
export function compileSaxonJs(file) {
  const sef = join(OUT, `${basename(file)}.sef.json`);
  execFileSync(process.execPath, [require.resolve('xslt3'), `-xsl:${file}`, `-export:${sef}`, '-nogo']);
  const stylesheetInternal = JSON.parse(readFileSync(sef, 'utf8'));
  const SaxonJS = require('saxon-js');
  return (sourceText) =>
    SaxonJS.transform({ stylesheetInternal, sourceText, destination: 'serialized' }).principalResult;
}

/** `fn:transform` is the only way to its compiler in process. */
export function compileAndRunSaxonJs(stylesheet, source) {
  const call = `transform(map {
    'stylesheet-text': $stylesheet, 'source-node': parse-xml($source), 'delivery-format': 'serialized' })?output`;
  return require('saxon-js').XPath.evaluate(call, null, { params: { stylesheet, source } });
}
