import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { sheet, success, workspace } from './workspace.js';

const FILES = {
  'v.xsl': sheet(
    '<xsl:template match="/"><table><tr><td><xsl:value-of select="*/n"/></td><td>é</td></tr></table></xsl:template>',
  ),
  'a.json': '{"n": 1}',
  'b.json': '{"n": 2}',
  'bad.json': '{',
};

test('--format writes CSV, or the XML of the model', () => {
  const { run } = workspace(FILES);
  expect(run('v.xsl a.json --format csv --delimiter ;')).toEqual(success('\uFEFF1;é\r\n'));
  expect(run('v.xsl a.json --format xml')).toEqual(success('<result><n>1</n></result>\n'));
});

test('each input gets a report, and a bad one does not stop the rest', async () => {
  const { run, list, path } = workspace(FILES);
  expect(run('v.xsl a.json bad.json b.json --format xlsx -o out')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('bad.json'),
  });
  expect(list('out')).toEqual(['a.xlsx', 'b.xlsx']);
  expect((await readWorkbook(path('out/b.xlsx')))[0].data).toEqual([[2, 'é']]);
});

test.each([
  ['a.json b.json --format csv', 'add -o FOLDER/'],
  ['a.json --format csv -o a.json', 'would replace a file that is read'],
  ['a.json --format rtf -o out.rtf', 'needs a view that writes XSL-FO'],
  ['a.json --format pdf -o out.pdf', 'apt install chromium'],
])('%s is refused, and writes nothing', (args, reason) => {
  const { run, list } = workspace(FILES);
  expect(run(`v.xsl ${args}`, { env: { PATH: '' } })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(reason),
  });
  expect(list()).toEqual(Object.keys(FILES).sort());
});

test('tables that the heap cannot hold are refused, and the process does not crash', () => {
  const rows = '<table><xsl:for-each select="*/item"><tr><td>a</td></tr></xsl:for-each></table>';
  const { run } = workspace({ 'v.xsl': sheet(`<xsl:template match="/">${rows}</xsl:template>`) });
  const settings = { input: JSON.stringify(Array(100_000).fill(0)), env: { NODE_OPTIONS: '--max-old-space-size=100' } };
  expect(run('v.xsl --format xlsx', settings)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('The tables are too large'),
  });
});
