import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { afterAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'dependencies-'));
afterAll(() => rmSync(folder, { recursive: true }));

function report(name, lock) {
  const [input, output] = [join(folder, `${name}.json`), join(folder, `${name}.html`)];
  writeFileSync(input, JSON.stringify(lock));
  const run = spawnSync(process.execPath, ['examples/dependencies/report.js', input, output], { encoding: 'utf8' });
  const document = existsSync(output) ? new JSDOM(readFileSync(output, 'utf8')).window.document : undefined;
  const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
  return { ...run, output, document, texts };
}

describe('the dependency report', { timeout: 30_000 }, () => {
  it("lists each package of this project's lock file once, and says where it wrote the page", () => {
    const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'));
    const { stdout, output, document } = report('own', lock);
    expect(stdout).toBe(`Wrote ${output}\n`);
    const listed = [...document.querySelectorAll('.group li')].map((item) => item.title);
    expect(listed.sort()).toEqual(Object.keys(lock.packages).filter(Boolean).sort());
  });

  it('groups by licence, largest group first, and sorts production before development', () => {
    const { texts } = report('small', {
      name: '<b>app</b>',
      version: '1.0.0',
      packages: {
        '': { license: 'GPL-3.0', dependencies: { '@scope/c': '^3', zebra: '^4' } },
        'node_modules/zebra': { version: '4.0.0', license: 'MIT' },
        'node_modules/@scope/c': { version: '3.0.0', license: 'ISC' },
        'node_modules/ant': { version: '1.0.0', license: 'MIT', dev: true },
        'node_modules/ant/node_modules/bare': { version: '0.1.0', dev: true },
        'node_modules/bee': { version: '2.0.0', license: 'MIT' },
      },
    });
    expect(texts('h1')).toEqual(['<b>app</b> 1.0.0']);
    expect(texts('dd')).toEqual(['5', '3', '2', '2']);
    expect(texts('.group h2')).toEqual(['MIT 3', 'Not stated 1', 'ISC 1']);
    expect(texts('.group li > span')).toEqual(['bee', 'zebra', 'ant', 'ant › bare', '@scope/c']);
    expect(texts('#licences .quiet')).toEqual(['60.0%', '20.0%', '20.0%']);
    expect(texts('#direct tr > *')).toEqual(['@scope/c', '3.0.0', 'ISC', 'zebra', '4.0.0', 'MIT']);
  });

  it('refuses a lock file of the old format, and writes nothing', () => {
    const { status, stderr, document } = report('old', { lockfileVersion: 1, dependencies: {} });
    expect(stderr).toContain('npm 7 or later');
    expect([status, document]).toEqual([1, undefined]);
  });
});
