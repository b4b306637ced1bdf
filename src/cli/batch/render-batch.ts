import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { describeThrown } from '../../errors/fail.js';
import type { RenderFlags } from '../flags.js';
import { endInterrupted, interruptibly, writersGate } from '../io/interruption.js';
import type { Plan } from '../render/plan.js';
import type { Renderer } from '../render/renderer.js';
import { Progress } from './progress.js';
import { type Outcome, type Queue, type WorkerData, workOff } from './queue.js';

/**
 * A thread must load xslt-view and compile the stylesheet again, which is worthwhile only if about this much work is
 * left for it.
 */
const WORK_PER_THREAD_MS = 1000;
/** The first renders are slow, so the pace is judged only after this time. */
const TRIAL_MS = 200;

/** A worker thread, as the main thread sees it. */
interface Helper {
  /** Takes in the outcomes that it has sent so far. The main thread gives the event loop no turn while it works. */
  collect(): void;
  /** Resolves when the thread has ended, with the reason if it crashed. */
  ended: Promise<string | undefined>;
}

/** Renders many inputs. The main thread works too, and one bad file does not stop the rest. */
export async function renderBatch(renderer: Renderer, plan: Plan, flags: RenderFlags): Promise<void> {
  const queue: Queue = { plan, flags, next: new Int32Array(new SharedArrayBuffer(4)) };
  const progress = new Progress(plan);
  // Standard output needs its results in order, and a profile or a watch needs to see every render.
  const isSerial = plan.folder === undefined || flags.profile || flags.watch;
  const mostWorkers = isSerial ? 0 : Math.min(flags.jobs ?? availableParallelism(), plan.tasks.length) - 1;
  const workers: Helper[] = [];
  const hire = (count: number): void => {
    while (workers.length < Math.min(count, mostWorkers)) workers.push(runWorker(queue, (done) => progress.add(done)));
  };

  if (flags.jobs !== undefined) hire(flags.jobs);
  const started = performance.now();
  interruptibly(() => {
    for (const outcome of workOff(queue, renderer)) {
      progress.add(outcome);
      const elapsed = performance.now() - started;
      const claimed = Atomics.load(queue.next, 0);
      const left = plan.tasks.length - claimed;
      if (elapsed > TRIAL_MS) hire(Math.min(left - 1, Math.floor(((elapsed / claimed) * left) / WORK_PER_THREAD_MS)));
      for (const worker of workers) worker.collect();
    }
  });
  process.on('SIGINT', endInterrupted);
  const crashes = await Promise.all(workers.map((worker) => worker.ended));
  process.off('SIGINT', endInterrupted);
  progress.finish(crashes.find((crash) => crash !== undefined));
}

function runWorker(queue: Queue, onOutcome: (outcome: Outcome) => void): Helper {
  // Bun crashes when a thread that was handed a port ends. There, the outcomes wait for the event loop.
  const { port1: inbox, port2: port } = 'bun' in process.versions ? {} : new MessageChannel();
  const collect = (): void => {
    for (let sent; (sent = inbox && receiveMessageOnPort(inbox));) onOutcome(sent.message);
  };
  const workerData: WorkerData = { queue, gate: writersGate(), port };
  const ended = new Promise<string | undefined>((resolve) => {
    let crash: string | undefined;
    new Worker(new URL('./worker.js', import.meta.url), { workerData, transferList: port && [port] })
      .on('message', onOutcome)
      .on('error', (error) => (crash = describeThrown(error)))
      .on('exit', () => {
        collect();
        inbox?.close();
        resolve(crash);
      });
  });
  return { collect, ended };
}
