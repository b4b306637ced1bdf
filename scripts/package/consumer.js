import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints, manifest, ROOT } from '../manifest.js';
import { checkReadme } from './readme.js';
import { node, npm } from './run.js';

const PAGE = '<p>Hello, Ada &amp; Grace</p>';

/** Installs `source` into an empty folder, and uses it there in every way that the manual shows. */
export function checkConsumer(folder, source, hasOptional) {
  cpSync(join(import.meta.dirname, 'consumer'), folder, { recursive: true });
  npm(['init', '--yes'], folder);
  npm(
    [
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      `--${hasOptional ? 'include' : 'omit'}=optional`,
      source,
    ],
    folder,
  );
  const isInstalled = (name) => existsSync(join(folder, 'node_modules', name));
  for (const name of Object.keys(manifest.optionalDependencies)) assert.equal(isInstalled(name), hasOptional, name);
  for (const name of Object.keys(manifest.peerDependencies)) assert.equal(isInstalled(name), false, name);

  const npx = (...args) => npm(['exec', '--no', '--', 'xslt-view', ...args], folder).trim();
  assert.equal(node(['import.mjs', ...entryPoints.map((entry) => entry.specifier)], folder).trim(), PAGE);
  assert.equal(node(['require.cjs'], folder).trim(), PAGE);
  assert.equal(npx('--version'), manifest.version);
  assert.equal(npx('render', 'hello.xsl', 'hello.json'), PAGE);
  assert.equal(npx('render', 'hello.xsl', 'hello.json', '--config', 'config.mjs'), '<p>Hello, ADA &amp; GRACE</p>');
  assert.equal(npx('render', 'hello3.xsl', 'hello.json'), '<p>Ada|Grace</p>');
  const onSaxon = () => npx('render', 'hello.xsl', 'hello.json', '--backend', 'saxon');
  if (hasOptional) assert.equal(onSaxon(), PAGE);
  else assert.throws(onSaxon, /SAXON_MISSING/);

  checkReadme(folder);

  npx('compile', 'hello.xsl', '--output', 'hello.mjs');
  const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
  node(
    [join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', ...types, 'typed.mts'],
    folder,
  );
  assert.equal(node(['--disallow-code-generation-from-strings', 'typed.mjs'], folder).trim(), PAGE);
}
