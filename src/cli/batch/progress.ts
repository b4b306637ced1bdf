import { displayPath } from '../io/paths.js';
import { inform, type Problem, reportProblem, warn } from '../io/report.js';
import { isTerminal, setStatusLine, STDERR } from '../io/standard-streams.js';
import type { Plan } from '../render/plan.js';
import type { Outcome } from './queue.js';

const BAR_WIDTH = 24;
const REDRAW_MS = 80;

/** Reports the outcomes of a batch as they come in, with a bar on a terminal. */
export class Progress {
  private readonly pending: Set<number>;
  private readonly hasBar: boolean;
  private readonly started = performance.now();
  private readonly documents = new Set<string>();
  private readonly warnings = new Set<string>();
  private failures = 0;
  private drawn = -Infinity;

  constructor(private readonly plan: Plan) {
    this.pending = new Set(plan.tasks.keys());
    this.hasBar = plan.folder !== undefined && isTerminal(STDERR);
    this.draw();
  }

  add(outcome: Outcome): void {
    this.pending.delete(outcome.index);
    if ('problem' in outcome) {
      this.fail(outcome.index, outcome.problem);
    } else {
      if (outcome.hint !== undefined) this.warnOnce(outcome.hint);
      for (const path of outcome.documents) {
        if (this.documents.has(path)) this.warnOnce(`Several inputs write ${displayPath(path)}, and only one is kept.`);
        this.documents.add(path);
      }
    }
    this.draw();
  }

  /** `crash` says why a thread ended without finishing the task that it had claimed. */
  finish(crash: string | undefined): void {
    if (crash !== undefined && this.pending.size === 0) warn(`A thread failed, and the others did its work: ${crash}`);
    const reason = `The file was not rendered: ${crash ?? 'its thread was ended'}`;
    for (const index of this.pending) this.fail(index, { reason, notes: [] });
    if (!this.hasBar && this.failures === 0) return;
    const total = this.plan.tasks.length;
    const seconds = ((performance.now() - this.started) / 1000).toFixed(1);
    const failed = this.failures === 0 ? '' : `; ${this.failures} failed`;
    inform(`Rendered ${total - this.failures} of ${total} files in ${seconds} s${failed}.`);
  }

  /** An error in the stylesheet does not say by itself which input ran into it. */
  private fail(index: number, problem: Problem): void {
    this.failures++;
    const { name } = this.plan.tasks[index];
    const { file = name, notes } = problem;
    reportProblem({
      ...problem,
      file,
      notes: file === name ? notes : [...notes, `while rendering ${displayPath(name!)}`],
    });
  }

  private warnOnce(text: string): void {
    if (!this.warnings.has(text)) warn(text);
    this.warnings.add(text);
  }

  private draw(): void {
    if (!this.hasBar || performance.now() - this.drawn < REDRAW_MS) return;
    this.drawn = performance.now();
    const total = this.plan.tasks.length;
    const done = total - this.pending.size;
    setStatusLine(`[${'#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-')}] ${done}/${total}`);
  }
}
