// Each fixture is a view, its input, and the page that both back ends and both languages must make of them. Those pages are xsltproc's
// output for the model's XML. Where it cannot run the view, ignores xml:space or lets data end an element, they follow
// XSLT 1.0 and docs/.
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { difference } from '../../scripts/canonical.js';
import { toXml, XsltEngine } from '../../src/index.js';
import { useOwnCache } from '../saxon/workspace.js';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const METHODS = { '.txt': 'text', '.html': 'html', '.xml': 'xml' };

useOwnCache();

describe.each([{ backend: 'native' }, { backend: 'native', language: '3.0' }, { backend: 'saxon' }])(
  '%j',
  (options) => {
    test.each(readdirSync(FIXTURES))('%s', async (name) => {
      const root = join(FIXTURES, name);
      const { model, params, functions } = await import(join(root, 'input.js'));
      const file = readdirSync(root).find((found) => found.startsWith('expected.'));
      const [expected, method] = [readFileSync(join(root, file), 'utf8'), METHODS[extname(file)]];
      const view = await new XsltEngine({ root, functions, ...options }).loadAsync('view.xsl');

      expect(view.backend).toBe(options.backend);
      // From its second model on, a stylesheet reads through generated functions.
      for (const readers of ['general', 'generated']) {
        expect(difference(view.render(model, { params }), expected, { method }), readers).toBeUndefined();
      }
      expect(difference(view.transform(toXml(model), { params }), expected, { method })).toBeUndefined();
    });
  },
);
