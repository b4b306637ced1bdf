import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { fileURLToPath } from 'node:url';
import { median } from '../measure.js';
import { OUT } from '../report.js';

const MANIFEST = new URL('../../package.json', import.meta.url);
const BIN = fileURLToPath(new URL(JSON.parse(readFileSync(MANIFEST, 'utf8')).bin['xslt-view'], MANIFEST));

/** A contender for `measure` that is a whole process, from start to exit, with its output sent to a file. */
export class Command {
  #words;
  #file;
  #cwd;
  #peaks = [];

  constructor(name, words, cwd) {
    this.#words = words;
    this.#cwd = cwd;
    this.#file = join(OUT, `${name}.out`);
  }

  #run() {
    const output = openSync(this.#file, 'w');
    const options = { cwd: this.#cwd, stdio: ['ignore', output, 'pipe'], encoding: 'utf8' };
    const { error, status, stderr } = spawnSync('time', ['--format=%M', ...this.#words], options);
    closeSync(output);
    if (error) throw new Error(`GNU time did not run (install time): ${error.message}`);
    if (status !== 0) throw new Error(`${this.#words.join(' ')}\n${stderr.slice(0, 1000)}`);
    this.#peaks.push(Number(stderr.trim().split('\n').at(-1)) / 1024);
  }

  time(count) {
    const start = performance.now();
    for (let i = 0; i < count; i++) this.#run();
    return performance.now() - start;
  }

  /** The bytes that the last run wrote. */
  get output() {
    return readFileSync(this.#file);
  }

  /** The median of the runs' peak resident memory. */
  get megabytes() {
    return median(this.#peaks);
  }
}

export const renderCommand = (stylesheet, input, root) =>
  new Command('xslt-view', [process.execPath, BIN, 'render', stylesheet, input, '--root', root]);

export const xsltprocCommand = (stylesheet, input) =>
  new Command('xsltproc', ['xsltproc', '--nonet', stylesheet, input]);

/** Our command and that of Saxon-HE, with the same arguments in Saxon's syntax. */
export const saxonSyntaxCommands = (jar, args, cwd) => ({
  ours: new Command('xslt-view', [process.execPath, BIN, ...args], cwd),
  theirs: new Command('saxon', ['java', '-cp', `${jar}:${dirname(jar)}/lib/*`, 'net.sf.saxon.Transform', ...args], cwd),
});
