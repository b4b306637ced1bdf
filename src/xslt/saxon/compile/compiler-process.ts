import type { CommonOptions } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { fail } from '../../../errors/fail.js';

/** A file as the compiler may have it. With neither `text` nor `xml`, it cannot be read. */
export interface SuppliedResource {
  readonly uri: string;
  readonly text?: string;
  readonly xml?: string;
}

export interface Order {
  /** The main file of `xslt3`. */
  readonly compiler: string;
  readonly principal: string;
  readonly resources: readonly SuppliedResource[];
}

/** A URI that the compiler asked for, and what it was resolved from. */
export interface Reference {
  readonly uri: string;
  readonly href: string;
  readonly base?: string;
}

export interface Outcome {
  sef?: string;
  /** What was asked for and not in the order. The compile must be run again with it. */
  missing: Reference[];
  /** The last URI that could not be read or parsed. */
  refused?: string;
  /** What the compiler printed. */
  log: string;
}

function commandLine(): string[] {
  const permission = ['--permission', '--experimental-permission'].find((flag) =>
    process.allowedNodeEnvironmentFlags.has(flag),
  );
  return [
    '--no-warnings',
    '--disallow-code-generation-from-strings',
    // The process then cannot write files or start programs.
    ...(permission === undefined ? [] : [permission, '--allow-fs-read=*']),
    // By way of the package's root, which is right both from src and from dist.
    fileURLToPath(new URL('../../../../dist/xslt/saxon/compile/child.js', import.meta.url)),
  ];
}

function processOptions(
  timeMs: number,
): CommonOptions & { maxBuffer: number; encoding: 'utf8'; killSignal: 'SIGKILL' } {
  const { TZ, SystemRoot } = process.env;
  return {
    env: { TZ, SystemRoot, ELECTRON_RUN_AS_NODE: '1' },
    timeout: Math.max(1, Math.ceil(timeMs)),
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 29 - 24,
    encoding: 'utf8',
    windowsHide: true,
  };
}

function readOutcome(stdout: string | null, stderr: string | null, timedOut: boolean, cause: unknown): Outcome {
  if (timedOut)
    fail('SAXON_FAILED', 'The SaxonJS compiler takes too long, and was stopped. Check the static variables');
  try {
    if (stdout) return JSON.parse(stdout) as Outcome;
  } catch {
    // The process ended while it wrote.
  }
  const reason = /^.*(?:Error|ERROR).*$/m.exec(stderr ?? '')?.[0] ?? (cause as Error | null)?.message ?? 'no message';
  fail('SAXON_FAILED', `The process of the SaxonJS compiler failed: ${reason.slice(0, 300)}`, { cause });
}

export function runCompiler(order: Order, timeMs: number): Outcome {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const options = { ...processOptions(timeMs), input: JSON.stringify(order) };
  const { stdout, stderr, error } = spawnSync(process.execPath, commandLine(), options);
  return readOutcome(stdout, stderr, (error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT', error);
}

export async function runCompilerAsync(order: Order, timeMs: number): Promise<Outcome> {
  const { execFile } = process.getBuiltinModule('node:child_process');
  const ended = await new Promise<Parameters<typeof readOutcome>>((resolve) => {
    const child = execFile(process.execPath, commandLine(), processOptions(timeMs), (error, stdout, stderr) =>
      resolve([stdout, stderr, error?.killed === true, error]),
    );
    // A process that dies before it has read its order is reported above.
    child.stdin?.on('error', () => {}).end(JSON.stringify(order));
  });
  return readOutcome(...ended);
}
