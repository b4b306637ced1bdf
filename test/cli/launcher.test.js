import { cpSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manifest, ROOT } from '../../scripts/manifest.js';
import { printing, success, workspace } from './workspace.js';

/** A copy of the command that has never run. */
function installation() {
  const space = workspace({
    'v.xsl': printing('string-length(.)'),
    'small.json': '"abc"',
    'large.json': `"${'x'.repeat(50_000)}"`,
  });
  for (const name of ['package.json', manifest.bin['xslt-view'], 'dist/bundle/command.script']) {
    cpSync(join(ROOT, name), space.path(`copy/${name}`));
  }
  symlinkSync(join(ROOT, 'node_modules'), space.path('copy/node_modules'), 'junction');
  return {
    ...space,
    render: (input, env) => space.node([`copy/${manifest.bin['xslt-view']}`, 'v.xsl', input], { env }),
    caches: () => space.list('copy/dist/bundle').filter((name) => name !== 'command.script'),
  };
}

test('the first small render makes the code cache, and later ones use it as it is', () => {
  const { render, caches, read } = installation();
  expect([render('small.json', { NODE_DISABLE_COMPILE_CACHE: '1' }), caches()]).toEqual([success('3'), []]);
  expect([render('large.json'), caches()]).toEqual([success('50000'), []]);
  expect([render('small.json'), caches()]).toEqual([success('3'), [expect.stringMatching(/\.cache$/)]]);
  const made = read(`copy/dist/bundle/${caches()[0]}`);
  expect([render('large.json'), render('small.json')]).toEqual([success('50000'), success('3')]);
  expect(read(`copy/dist/bundle/${caches()[0]}`) === made).toBe(true);
});

test('a cache that was cut short is made again', () => {
  const { render, caches, path } = installation();
  render('small.json');
  const cache = `copy/dist/bundle/${caches()[0]}`;
  truncateSync(path(cache), 1000);
  expect(render('small.json')).toEqual(success('3'));
  expect(statSync(path(cache)).size).toBeGreaterThan(1000);
});
