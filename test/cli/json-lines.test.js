import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { sheet, success, workspace } from './workspace.js';

const view = (top = '') =>
  sheet(
    `<xsl:output method="text"/><xsl:template match="/">${top}<xsl:for-each select="result/item"><xsl:value-of select="n"/>;</xsl:for-each></xsl:template>`,
  );
const FILES = { 'v.xsl': view(), 'count.xsl': view('<xsl:value-of select="count(*/*)"/>:') };
const numbers = Array.from({ length: 12_000 }, (_, n) => n);
const LINES = numbers.map((n) => JSON.stringify({ n, text: 'é'.repeat(50) })).join('\n');
const PAGE = `${numbers.join(';')};`;

describe('JSON Lines', () => {
  it('are streamed from a file and from a pipe, so that the limits hold for each record', () => {
    const { run, read } = workspace({ ...FILES, 'rows.jsonl': LINES });
    const limits = '--limit nodes=100 --limit inputBytes=1000';
    expect(run(`v.xsl rows.jsonl ${limits} -o page.txt`)).toEqual(success(''));
    expect(read('page.txt')).toBe(PAGE);
    expect(run(`v.xsl ${limits}`, { input: LINES })).toEqual(success(PAGE));
    expect(run('count.xsl rows.jsonl')).toEqual(success(`12000:${PAGE}`));
  });

  it('give output before the pipe has ended', async () => {
    const child = workspace(FILES).start('v.xsl');
    child.stdin.write('{"n":1}\n{"n":2}\n');
    expect(String((await once(child.stdout, 'data'))[0])).toMatch(/^1;/);
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  it('may have empty lines, long integers, and records that take several lines', () => {
    const input = '{"n":1}\r\n\r\n{"n":12345678901234567890}\n{"n":"}"}\n{\n"n":\n[4]\n}';
    expect(workspace(FILES).run('v.xsl', { input })).toEqual(success('1;12345678901234567890;};4;'));
  });

  it.each([
    ['{"n":oops}', /rows\.jsonl:12001:6/],
    ['{"n":\n1,', /rows\.jsonl:12002/],
    ['{"n":"\xFF"}', /rows\.jsonl:12001.*not UTF-8/s],
  ])('leave the output as it was, and name the line of %j', (line, message) => {
    const rows = Buffer.concat([Buffer.from(`${LINES}\n`), Buffer.from(line, 'latin1')]);
    const { run, read, list } = workspace({ ...FILES, 'rows.jsonl': rows, 'page.txt': 'old' });
    const { status, stderr } = run('v.xsl rows.jsonl -o page.txt');
    expect(status).not.toBe(0);
    expect(stderr).toMatch(message);
    expect([read('page.txt'), list().length]).toEqual(['old', 4]);
  });
});
