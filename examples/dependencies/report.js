// Turns a package-lock.json into an HTML report. Usage: npm run example -- [LOCK_FILE] [OUTPUT_FILE]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { XsltEngine } from 'xslt-view';

const here = fileURLToPath(new URL('.', import.meta.url));
const [lockFile = 'package-lock.json', outputFile = 'out/dependencies.html'] = process.argv.slice(2);

try {
  // The model is the lock file as it stands: the stylesheet does all the grouping, sorting and counting.
  const lock = JSON.parse(readFileSync(lockFile, 'utf8'));
  const css = readFileSync(resolve(here, 'report.css'), 'utf8');
  const page = new XsltEngine({ root: here }).render('report.xsl', lock, { params: { css } });

  mkdirSync(dirname(outputFile), { recursive: true });
  writeFileSync(outputFile, page);
  console.log(`Wrote ${resolve(outputFile)}`);
} catch (error) {
  console.error(`No report of ${lockFile}: ${error.message}`);
  process.exitCode = 1;
}
