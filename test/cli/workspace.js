import { spawn, spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { manifest, ROOT } from '../../scripts/manifest.js';

export const BIN = join(ROOT, manifest.bin['xslt-view']);

export const sheet = (body, attributes = 'version="1.0"') =>
  `<xsl:stylesheet xmlns:xsl="http://www.w3.org/1999/XSL/Transform" ${attributes}>${body}</xsl:stylesheet>`;

/** A stylesheet that prints the value of one expression. */
export const printing = (expression, top = '', attributes) =>
  sheet(
    `${top}<xsl:output method="text"/><xsl:template match="/"><xsl:value-of select="${expression}"/></xsl:template>`,
    attributes,
  );

/** What a run that went well returns. */
export const success = (stdout) => ({ status: 0, stdout, stderr: '' });

/** A scratch folder with `files` in it, where the package is installed as a link. It goes when the test ends. */
export function workspace(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'xslt-view-cli-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  mkdirSync(path('node_modules'));
  symlinkSync(ROOT, path('node_modules/xslt-view'), 'junction');

  const words = (args) => (typeof args === 'string' ? args.split(' ').filter(Boolean) : args);
  const options = ({ cwd = '.', env, ...rest } = {}) => ({
    cwd: path(cwd),
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, NODE_EXTRA_CA_CERTS: undefined, ...env },
    ...rest,
  });
  const node = (args, settings) => {
    const defaults = { encoding: 'utf8', input: '', timeout: 50_000, maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(process.execPath, words(args), { ...defaults, ...options(settings) });
    return { status, stdout, stderr };
  };
  return {
    path,
    write,
    node,
    read: (name) => readFileSync(path(name), 'utf8'),
    list: (name = '.') =>
      readdirSync(path(name))
        .filter((entry) => entry !== 'node_modules')
        .sort(),
    run: (args, settings) => node([BIN, ...words(args)], settings),
    /** Starts the command, and gathers its standard error in `log`. */
    start(args) {
      const child = Object.assign(spawn(process.execPath, [BIN, ...words(args)], options()), { log: '' });
      child.stderr.on('data', (chunk) => (child.log += chunk));
      onTestFinished(() => void child.kill());
      return child;
    },
  };
}
