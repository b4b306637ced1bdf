import type { MessagePort } from 'node:worker_threads';
import type { RenderFlags } from '../flags.js';
import { type Problem, toProblem } from '../io/report.js';
import { ClosedPipe } from '../io/standard-streams.js';
import type { Plan } from '../render/plan.js';
import type { Rendered, Renderer } from '../render/renderer.js';

/** What every thread of a batch is given. */
export interface Queue {
  plan: Plan;
  flags: RenderFlags;
  /** The index of the first task that no thread has claimed, in shared memory. */
  next: Int32Array;
}

export interface WorkerData {
  queue: Queue;
  gate: Int32Array;
  /** Takes the outcomes, in place of the thread's own port. */
  port?: MessagePort;
}

export type Outcome = { index: number } & (Rendered | { problem: Problem });

/** Claims tasks one by one until none is left, so no thread waits for another to hand out work. */
export function* workOff({ plan, next }: Queue, renderer: Renderer): Generator<Outcome> {
  for (let index; (index = Atomics.add(next, 0, 1)) < plan.tasks.length;) {
    let outcome: Outcome;
    try {
      outcome = { index, ...renderer.render(plan.tasks[index]) };
    } catch (error) {
      if (error instanceof ClosedPipe) throw error;
      outcome = { index, problem: toProblem(error) };
    }
    yield outcome;
  }
}
