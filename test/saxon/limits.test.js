import { expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { casesSheet, folderWith, thrownBy, useOwnCache } from './workspace.js';

useOwnCache();

const FUNCTIONS = `
  <xsl:function name="app:deep"><xsl:param name="n"/><xsl:sequence select="1 + app:deep($n + 1)"/></xsl:function>
  <xsl:function name="app:double"><xsl:param name="s"/><xsl:sequence select="app:double($s || $s)"/></xsl:function>`;
const root = folderWith({
  'large.txt': 'x'.repeat(20_000),
  'view.xsl': casesSheet(
    {
      fine: '{unparsed-text-available("view.xsl")}',
      loop: '<xsl:for-each select="1 to 2000000000"><xsl:if test=". = 0">x</xsl:if></xsl:for-each>',
      regex: '{matches($value, "^(a|aa)+(a|aa)+\\1\\2$")}',
      output: '<xsl:for-each select="1 to 2000000000">{.}</xsl:for-each>',
      documents:
        '<xsl:for-each select="1 to 1000000"><xsl:result-document href="{.}">{1 to 99}</xsl:result-document></xsl:for-each>',
      walk: '{count(//*)}',
      caught: '<xsl:try>{count(//*)}<xsl:catch>caught</xsl:catch></xsl:try>',
      deep: '{app:deep(1)}',
      double: '{app:double("x")}',
      read: '{unparsed-text("large.txt")}',
    },
    FUNCTIONS,
  ),
});
const endless = () => ({
  get next() {
    return [endless(), endless()];
  },
});

test.each([
  ['loop', { timeMs: 500 }, /timeMs/],
  ['regex', { timeMs: 500 }, /timeMs/],
  ['output', { outputBytes: 50_000 }, /outputBytes/],
  ['documents', { outputBytes: 5000 }, /outputBytes/],
  ['walk', { nodes: 200 }, /nodes/],
  ['walk', { depth: 50 }, /depth/],
  ['caught', { nodes: 200 }, /nodes/],
  ['deep', {}, /stack/],
  ['double', {}, /string/],
  ['read', { inputBytes: 10_000 }, /inputBytes/],
])('%s stops under %j, and the next render is right', (name, limits, message) => {
  const view = new XsltEngine({ backend: 'saxon', root, limits }).load('view.xsl');
  const options = { params: { case: name, value: `${'a'.repeat(80)}b` }, onDocument() {} };
  expect(thrownBy(() => view.render(endless(), options))).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringMatching(message),
  });
  expect(view.render({}, { params: { case: 'fine' } })).toBe('true');
});
