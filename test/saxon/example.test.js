import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { difference } from '../../scripts/canonical.js';
import { PROJECT, useOwnCache } from './workspace.js';

useOwnCache();

const node = (...args) => execFileSync(process.execPath, args, { cwd: PROJECT, encoding: 'utf8' }).trim();

test('the example gives one page from the API, from the command line, and on SaxonJS', () => {
  const page = node('examples/xslt3/render.js');
  expect(page.match(/<h2>.*?<\/h2>/g)).toEqual(['<h2>Rome: €1,210.50</h2>', '<h2>Oslo: €729.90</h2>']);
  expect(page).toContain('<li>5 March 2025, 16:05: Lamp, €89.90</li>');
  const command = ['dist/cli/bin.js', 'render', 'examples/xslt3/sales.xsl', 'examples/xslt3/sales.json'];
  expect(node(...command)).toBe(page);
  // SaxonJS indents HTML by default.
  const unindented = node(...command, '--backend', 'saxon').replace(/>\s*\n\s*</g, '><');
  expect(difference(unindented, page, { method: 'html' })).toBeUndefined();
});
