import type { ChildProcess, SpawnOptions } from 'node:child_process';
import type { Socket } from 'node:net';
import { describeThrown, fail } from '../../errors/fail.js';
import { fs, paths } from './built-ins.js';

/**
 * A process that is killed by a signal runs no code of ours. This script notices the end of its input however that
 * comes, and then kills the last group of processes that it was told of, and removes the folder.
 */
const JANITOR =
  'while read line; do group=$line; done; [ -z "$group" ] || kill -9 "-$group"; rm -rf "$0" || { sleep 1; rm -rf "$0"; }';

const open = new Set<Workplace>();
const closeAll = (): void => open.forEach((workplace) => workplace.close());

/** Starts a process that does not keep this one alive. A broken pipe shows as the end of that process. */
function spawnUnheld(program: string, args: readonly string[], options: SpawnOptions): ChildProcess {
  const child = process.getBuiltinModule('node:child_process').spawn(program, args, options);
  child.on('error', () => {}).unref();
  for (const pipe of child.stdio ?? []) (pipe as Socket | null)?.on('error', () => {}).unref?.();
  return child;
}

/** A temporary folder, and the one program at a time that works in it. Neither outlives this process. */
export class Workplace {
  readonly folder: string;
  private readonly janitor: ChildProcess | undefined;
  private readonly hasGroups = process.platform !== 'win32';
  private child: ChildProcess | undefined;

  constructor() {
    const parent = paths().resolve(process.getBuiltinModule('node:os').tmpdir());
    try {
      this.folder = fs().mkdtempSync(paths().join(parent, 'xslt-view-'));
    } catch (cause) {
      fail('PRINTING_FAILED', `Printing needs a temporary folder in "${parent}": ${describeThrown(cause)}`, { cause });
    }
    if (this.hasGroups) {
      this.janitor = spawnUnheld('/bin/sh', ['-c', JANITOR, this.folder], {
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
      });
    }
    if (open.size === 0) process.on('exit', closeAll);
    open.add(this);
  }

  /** The program leads a group of its own, so that all that it starts can be ended with it. */
  start(program: string, args: readonly string[], { env, stdio }: SpawnOptions): ChildProcess {
    if (!open.has(this)) fail('PRINTING_FAILED', 'Printing was stopped');
    // Windows runs a batch file only through its shell.
    const shell = /\.(cmd|bat)$/i.test(program);
    const [command, ...words] = [program, ...args].map((word) => (shell ? `"${word}"` : word));
    const child = (this.child = spawnUnheld(command, words, {
      cwd: this.folder,
      env: { ...process.env, TMPDIR: this.folder, ...env },
      detached: this.hasGroups,
      windowsHide: true,
      shell,
      stdio,
    }));
    this.janitor?.stdin?.write(`${child.pid ?? ''}\n`);
    return child.on('exit', () => this.child === child && this.kill());
  }

  close(): void {
    if (!open.delete(this)) return;
    if (open.size === 0) process.off('exit', closeAll);
    this.kill();
    try {
      fs().rmSync(this.folder, { recursive: true, force: true, maxRetries: 3, retryDelay: 20 });
    } catch {
      // A dying process has written another file. The janitor tries again.
    }
    this.janitor?.stdin?.end();
  }

  private kill(): void {
    const pid = this.child?.pid;
    this.child = undefined;
    if (pid === undefined) return;
    try {
      if (this.hasGroups) process.kill(-pid, 'SIGKILL');
      else process.getBuiltinModule('node:child_process').spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    } catch {
      // The whole group has ended already.
    }
    // The system may now give the number to another process.
    this.janitor?.stdin?.write('\n');
  }
}
