import { expect, it } from 'vitest';
import { workspace } from '../cli/workspace.js';
import { atRoot, forEach, sheet, valueOf } from './support.js';

it('keeps no item for the sake of its ID, its copy or a total in it', () => {
  const select = 'generate-id(), count(copy-of()/*), count(namespace::*), tags/item ! sum(../item)';
  const main = `import { XsltEngine } from 'xslt-view';
    async function* rows() {
      for (let n = 0; n < 4000; n++) yield { tags: [n, 1], [Symbol()]: Array(10_000).fill(n) };
    }
    const page = await new XsltEngine().load('v.xsl').renderAsync({ rows: rows() });
    console.log(page.split(';').at(-2));`;
  const view = sheet('3.0', atRoot(forEach('result/rows/item', `${valueOf(select)};`)));
  const { node } = workspace({ 'v.xsl': view, 'main.mjs': main });
  expect(node('--max-old-space-size=64 main.mjs').stdout).toBe('id4000 1 1 4000 4000\n');
});
