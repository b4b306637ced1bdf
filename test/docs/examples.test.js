import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, onTestFinished, test } from 'vitest';

const project = fileURLToPath(new URL('../../', import.meta.url));
const pages = ['README.md', 'ARCHITECTURE.md', ...readdirSync(join(project, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, text: readFileSync(join(project, name), 'utf8') }));

const blocksOf = (language) =>
  pages.flatMap(({ name, text }) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code], i) => ({
      name,
      number: i + 1,
      code,
    })),
  );

// Inside the project, so that an example finds the built package by its name.
mkdirSync(join(project, 'out'), { recursive: true });
const folder = mkdtempSync(join(project, 'out', 'docs-'));
afterAll(() => rmSync(folder, { recursive: true }));
for (const { code } of blocksOf('xml')) {
  const file = /^<!-- (\S+\.xsl) -->/.exec(code)?.[1];
  if (file === undefined) continue;
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), code);
}

const nodeArguments = (code) => ['--input-type=module', '--eval', code];
const servers = blocksOf('js').filter(({ code }) => code.includes('.listen('));
const programs = blocksOf('js').filter(({ code }) => !code.includes('.listen('));

test.each(programs)('example $number of $name prints what it says', async ({ code }) => {
  const { stdout } = await promisify(execFile)(process.execPath, nodeArguments(code), { cwd: folder });
  expect(stdout).toBe([...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => `${line}\n`).join(''));
});

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await promisify(server.close).call(server);
  return port;
}

test('the server of the first page gives its page', async () => {
  expect(servers.map(({ name }) => name)).toEqual(['docs/getting-started.md']);
  const PORT = await freePort();
  const child = spawn(process.execPath, nodeArguments(servers[0].code), { cwd: folder, env: { ...process.env, PORT } });
  onTestFinished(() => child.kill());
  const page = async () => (await fetch(`http://127.0.0.1:${PORT}/`)).text();
  await expect.poll(page, { timeout: 30_000 }).toBe('<!DOCTYPE html><html><h1>Teas</h1><p>Assam: 4.50</p></html>');
});

/** The anchors that GitHub makes of the headings of a page. */
const anchorsOf = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links of $name lead to a file, and to a heading in it', ({ name, text }) => {
  const links = [...text.replace(/```[^]*?```|`[^`]*`/g, '').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const path = file === '' ? join(project, name) : join(project, dirname(name), file);
    return !existsSync(path) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
