import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { printing, sheet, workspace } from './workspace.js';

const NAMES = Array.from({ length: 40 }, (_, i) => String(i));
const INPUTS = Object.fromEntries(NAMES.map((name) => [`in/${name}.json`, `{"a":"${name}"}`]));

async function interrupt(child) {
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[1]).toBe('SIGINT');
}

describe.skipIf(process.platform === 'win32')('Ctrl+C', () => {
  // Each render writes 500 documents, which are all drafts until the last is written.
  const WRITER = sheet(
    `<xsl:template match="/"><xsl:variable name="a" select="*/a"/>
      <xsl:for-each select="document('many.xml')/*/*">
        <exsl:document href="{$a}-{position()}.txt" method="text">text</exsl:document>
      </xsl:for-each></xsl:template>`,
    'version="1.0" xmlns:exsl="http://exslt.org/common" extension-element-prefixes="exsl"',
  );

  test.each(['in -j 1', 'in -j 3'])('leaves no draft of %s', async (inputs) => {
    const files = { ...INPUTS, 'v.xsl': WRITER, 'many.xml': `<r>${'<i/>'.repeat(500)}</r>`, 'out/old': '' };
    const { start, list } = workspace(files);
    const drafts = () => list('out').filter((name) => name.startsWith('.'));
    const child = start(`v.xsl ${inputs} -o out`);
    await vi.waitUntil(() => list('out').length > 4000 && drafts().length > 0, { timeout: 40_000, interval: 1 });
    await interrupt(child);
    expect(drafts()).toEqual([]);
  });

  test('stops a render that would never end', async () => {
    const config = `import { writeFileSync } from 'node:fs';
      export const functions = { 'urn:f': { spin() { writeFileSync('started', ''); for (;;); } } };`;
    const view = printing('f:spin()', '', 'version="1.0" xmlns:f="urn:f"');
    const { start, path } = workspace({ ...INPUTS, 'v.xsl': view, 'c.mjs': config });
    const child = start('v.xsl in -o out -j 2 -c c.mjs');
    await vi.waitUntil(() => existsSync(path('started')), 40_000);
    await interrupt(child);
  });
});
