import { join } from 'node:path';
import { build } from 'esbuild';
import { expect } from 'vitest';
import { ROOT } from '../../scripts/manifest.js';
import { success, workspace } from './workspace.js';

export const ORDERS = join(ROOT, 'benchmarks/views/orders.xsl');

/** Compiles a stylesheet to `./view.mjs`, and bundles `program`, which imports that, as a user would. */
export async function bundleForBrowser(stylesheet, program) {
  const { run, path } = workspace({ 'main.mjs': program });
  expect(run(['compile', stylesheet, '-o', 'view.mjs'])).toEqual(success(''));
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false };
  return (await build({ ...options, entryPoints: [path('main.mjs')] })).outputFiles[0].text;
}
