import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { sheet, workspace } from '../cli/workspace.js';
import { fo } from './readers.js';

const view = (body) => sheet(`<xsl:template match="/">${body}</xsl:template>`);

/** A program that prints with its temporary files in a folder of its own, by which its processes can be told too. */
function printing(body, { options = {}, count = 1, after = '' } = {}) {
  const { path, list, write } = workspace({
    'tmp/.keep': '',
    'view.xsl': view(body),
    'main.mjs': `
      import { XsltEngine } from 'xslt-view';
      import { report } from 'xslt-view/results';
      const engine = new XsltEngine(${JSON.stringify(options)});
      const one = () => report('view.xsl').execute({}, { engine }).then((reply) => reply.status, (error) => error.message);
      console.log((await Promise.all(Array.from({ length: ${count} }, one))).join());
      ${after}`,
  });
  const isOurs = (pid) => {
    try {
      return (
        readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes(path('tmp')) ||
        readlinkSync(`/proc/${pid}/cwd`).startsWith(path('tmp'))
      );
    } catch {
      return false;
    }
  };
  const folders = () => list('tmp').filter((name) => name !== '.keep');
  return {
    folders,
    leftovers: () => [...folders(), ...readdirSync('/proc').filter(isOurs)],
    script(name, text) {
      write(name, `#!/bin/sh\n${text}`);
      chmodSync(path(name), 0o755);
    },
    async start() {
      const child = spawn(process.execPath, ['main.mjs'], {
        cwd: path('.'),
        env: { ...process.env, TMPDIR: path('tmp') },
      });
      onTestFinished(() => void child.kill());
      const ended = once(child, 'exit');
      return { child, ended, said: String(await once(child.stdout, 'data')).trim() };
    },
  };
}

const STAY = 'setInterval(() => {}, 1000)';
const expectNothingLeft = (program) => expect.poll(program.leftovers, { timeout: 20_000 }).toEqual([]);

test.each([
  ['Chromium', '<p>a</p>'],
  ['FOP', fo('a')],
])('%s lets a program end, and ends with it', async (_, body) => {
  const program = printing(body, { count: 2, options: { printing: { concurrency: 1 } } });
  const { said, ended } = await program.start();
  expect([said, await ended]).toEqual(['200,200', [0, null]]);
  await expectNothingLeft(program);
});

test('five reports share two browsers, which go even if the program is killed', async () => {
  const program = printing('<p>a</p>', { count: 5, after: STAY });
  const { said, child } = await program.start();
  expect([said, program.folders().length]).toEqual(['200,200,200,200,200', 2]);
  expect(program.leftovers().length).toBeGreaterThan(4);
  child.kill('SIGKILL');
  await expectNothingLeft(program);
});

test.each([
  ['chromium', '<p>a</p>', 'sleep 100 & wait', 'limits.timeMs is 1500'],
  ['fop', fo('a'), 'sleep 100 & wait', 'limits.timeMs is 1500'],
  ['chromium', '<p>a</p>', 'echo No usable sandbox >&2; exit 3', 'printing.sandbox'],
  ['fop', fo('a'), 'echo No Java >&2; exit 3', 'No Java'],
])('a %s that hangs or fails gives an error, and leaves nothing (%#)', async (name, body, script, reason) => {
  const program = printing(body, {
    options: { printing: { [name]: './broken' }, limits: { timeMs: 1500 } },
    after: STAY,
  });
  program.script('broken', script);
  expect((await program.start()).said).toContain(reason);
  await expectNothingLeft(program);
});
