import { expect, it } from 'vitest';
import { printing, sheet, success, workspace } from './workspace.js';

const DATA = { 'data.json': '{"user":1}' };

it('prints hints with their file and line, and exits with 1', () => {
  const { run } = workspace({ ...DATA, 'v.xsl': printing('result/usr') });
  const stdout = 'v.xsl:1: hint: "usr" never matched. Did you mean "user"?\n';
  expect(run('check v.xsl data.json')).toEqual({ status: 1, stdout, stderr: '' });
  expect(run('check v.xsl')).toEqual(success(''));
});

it('needs no input for what the stylesheet alone shows', () => {
  const { run } = workspace({ 'v.xsl': sheet('', 'version="1.0" expand-text="yes"'), 'bad.xsl': printing('(') });
  expect(run('check v.xsl')).toMatchObject({ status: 1, stdout: expect.stringContaining('ignores expand-text') });
  expect(run('check bad.xsl')).toMatchObject({ status: 1, stderr: expect.stringContaining('bad.xsl:1') });
});

it('writes nothing, and takes no message for a hint', () => {
  const body = '<xsl:message>Hello</xsl:message><xsl:result-document href="a.txt">a</xsl:result-document>';
  const { run, list } = workspace({
    ...DATA,
    'v.xsl': sheet(`<xsl:template match="/">${body}</xsl:template>`, 'version="3.0"'),
  });
  expect(run('check v.xsl data.json')).toEqual(success(''));
  expect(list()).toEqual(['data.json', 'v.xsl']);
});
