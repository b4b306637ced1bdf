// Drives a processor that runs, and times itself, in another process. A request is a line of fields between tabs:
//   load STYLESHEET SOURCE OUTPUT   compiles, parses, and writes the result of one run to the file OUTPUT
//   time COUNT                      transforms and serializes to memory, COUNT times
// The answer is a line too: the milliseconds taken, or what went wrong.
import { execFileSync, spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { OUT } from '../report.js';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

class Timer {
  #child;
  #answers;

  constructor(name, command, args = []) {
    this.name = name;
    this.#child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
    // A timer that has died shows as a missing answer.
    this.#child.stdin.on('error', () => {});
    this.#answers = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
  }

  async #ask(...fields) {
    this.#child.stdin.write(`${fields.join('\t')}\n`);
    const { value = 'the process has ended' } = await this.#answers.next();
    if (Number.isNaN(Number(value))) throw new Error(`${this.name}: ${value}`);
    return Number(value);
  }

  /** Returns the bytes of the result. */
  async load(stylesheet, source) {
    const output = join(OUT, `${this.name}.out`);
    writeFileSync(output, '');
    await this.#ask('load', stylesheet, source, output);
    return readFileSync(output);
  }

  time(count) {
    return this.#ask('time', count);
  }

  close() {
    this.#child.stdin.end();
  }
}

function runTool(command, args, debianPackage) {
  try {
    return execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' });
  } catch (cause) {
    throw cause.code === 'ENOENT' ? new Error(`${command} is missing: install ${debianPackage}`, { cause }) : cause;
  }
}

export function startLibxslt() {
  const program = join(OUT, 'libxslt-timer');
  const flags = runTool('xslt-config', ['--cflags', '--libs'], 'libxslt1-dev').trim().split(/\s+/);
  runTool('cc', ['-O2', '-o', program, beside('libxslt-timer.c'), '-lexslt', ...flags], 'gcc');
  return new Timer('libxslt', program);
}

export function startJdk() {
  const opens = '--add-opens=java.xml/com.sun.org.apache.xalan.internal.xsltc.trax=ALL-UNNAMED';
  runTool('javac', ['-d', OUT, beside('JdkTimer.java')], 'default-jdk-headless');
  return new Timer('JDK', 'java', [opens, '-Xss16m', '-cp', OUT, 'JdkTimer']);
}
