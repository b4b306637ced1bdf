import { EmptyDocument } from '../../dom/empty-document.js';
import type { StripTest, XNode } from '../../dom/x-node.js';
import type { Budget } from '../../errors/budget.js';
import type { Job } from '../executable.js';
import type { Compiled } from './compiled.js';
import { Memo } from './memo.js';
import type { Value } from './values.js';

/** This many small templates, with their dispatchers, take about a quarter of Node's stack. */
const SHALLOW = 500;

/** The state of one transformation. Generated code knows it as `c`, and nothing in it outlives the render. */
export class Render {
  /** Generated code counts steps with `if (--c.fuel < 0) c.check()`. */
  fuel: number;
  /** The depth past which templates leave the call stack. */
  readonly shallow: number;
  /** An empty document if the job has no source, since XSLT 1.0 always has a context node. */
  readonly source: XNode;
  readonly budget: Budget;
  readonly globals: (Value | undefined)[] = [];
  /** By tree: see `name-index.ts`. */
  searches: WeakMap<object, unknown> | undefined = undefined;
  private readonly memos: Memo[] = [];
  protected tables: Map<string, Map<unknown, unknown>> | undefined = undefined;

  constructor(
    readonly compiled: Compiled,
    readonly job: Job,
    readonly strip: StripTest | undefined,
  ) {
    this.source = job.source ?? new EmptyDocument();
    this.budget = job.budget;
    this.fuel = job.budget.stride;
    job.budget.stepper = this;
    this.shallow = Math.min(SHALLOW, job.budget.limits.recursion);
  }

  check(): void {
    this.fuel = this.budget.stride;
    this.budget.check();
  }

  memo<Kept>(site: number): Memo<Kept> {
    return (this.memos[site] ??= new Memo()) as Memo<Kept>;
  }

  /** Lets go of what was worked out for earlier nodes, which may be items that a stream has dropped. */
  forget(): void {
    this.memos.forEach((memo) => memo.trim());
  }

  /** A map for one feature of the runtime, made on first use. */
  table<Key, Kept>(feature: string): Map<Key, Kept> {
    let table = (this.tables ??= new Map()).get(feature);
    if (table === undefined) this.tables.set(feature, (table = new Map()));
    return table;
  }

  /** Reports a warning only once, even if a loop repeats it. */
  warn(text: string): void {
    const warned = this.table<string, true>('warnings');
    if (warned.has(text) || warned.size >= 100) return;
    warned.set(text, true);
    this.message(text);
  }

  message(text: string): void {
    this.job.environment.onMessage(text);
  }
}
