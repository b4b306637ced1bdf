import { rmSync } from 'node:fs';
import { Script } from 'node:vm';

// Ctrl+C must stop the command at once, and leave no draft of a file behind. A signal handler cannot do both, since
// it would wait for a render that may never end. Node can interrupt a script, though, and then go on with our code.

const IS_CLOSED = 0;
const WRITERS = 1;

/** How long other threads may take to finish the files that they are writing. */
const PATIENCE_MS = 5000;

/** The drafts of this thread. An interruption runs no `catch` or `finally`, so they are listed here. */
export const drafts = new Set<string>();

let gate: Int32Array | undefined;
let isWorker = false;
let isInterruptible = false;

/** Shared memory by which the main thread keeps the others from starting another file. */
export function writersGate(): Int32Array {
  return (gate ??= new Int32Array(new SharedArrayBuffer(8)));
}

/** A worker calls this first, with the gate of the main thread. */
export function joinWriters(shared: Int32Array): void {
  gate = shared;
  isWorker = true;
}

/** Ends the process as Ctrl+C does, once no thread has a draft. */
export function endInterrupted(): never {
  const shared = writersGate();
  Atomics.store(shared, IS_CLOSED, 1);
  for (const draft of drafts) rmSync(draft, { force: true });
  for (let writers; (writers = Atomics.load(shared, WRITERS)) > 0;) {
    if (Atomics.wait(shared, WRITERS, writers, PATIENCE_MS) === 'timed-out') break;
  }
  // A shell stops its own script only if the command has died of the signal.
  process.removeAllListeners('SIGINT').kill(process.pid, 'SIGINT');
  return process.exit(130);
}

/** Runs `work` on the main thread. Ctrl+C ends it wherever it is, and then the process. */
export function interruptibly(work: () => void): void {
  if (isInterruptible) return work();
  const key = Symbol.for('xslt-view work');
  Reflect.set(globalThis, key, work);
  isInterruptible = true;
  try {
    new Script("globalThis[Symbol.for('xslt-view work')]()").runInThisContext({
      breakOnSigint: true,
      displayErrors: false,
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') endInterrupted();
    throw error;
  } finally {
    isInterruptible = false;
    Reflect.deleteProperty(globalThis, key);
  }
}

/** Runs `write`, which makes drafts, so that Ctrl+C leaves none. A worker finishes its files or does not start. */
export function leavingNoDrafts(write: () => void): void {
  if (!isWorker) return interruptibly(write);
  const shared = writersGate();
  Atomics.add(shared, WRITERS, 1);
  try {
    if (Atomics.load(shared, IS_CLOSED) === 0) write();
  } finally {
    Atomics.sub(shared, WRITERS, 1);
    Atomics.notify(shared, WRITERS);
  }
}
