import type { AdapterNode } from '../../adapters/adapter-node.js';
import { cursorsOf } from '../../adapters/cursors.js';
import { isLargerThan } from '../../dom/read/utf8-size.js';
import type { Serialized } from '../../dom/write/output-settings.js';
import type { XNode } from '../../dom/x-node.js';
import { Budget } from '../../errors/budget.js';
import { exceed } from '../../errors/limits.js';
import { chargingTo } from '../../errors/long-text.js';
import type { Environment } from '../environment.js';
import type { Executable, Job, OpenPage } from '../executable.js';
import type { JobOptions } from '../options.js';
import { checkJobOptions, startOf } from '../runtime/check-options.js';
import { type DeepCall, isCall, resumeDeep, type Wait } from '../runtime/deep-calls.js';
import { asRender } from '../runtime/exhaustion.js';
import { warnOfUnknownOptions } from '../runtime/job-options.js';
import { AwaitedModel } from './awaited-model.js';
import type { Feed, Step } from './feed.js';
import { ListReader } from './list-reader.js';
import { planFor } from './plan.js';

/** A cursor whose rows are ready never yields to the event loop, so the render yields by itself at this interval. */
const MS_PER_TURN = 10;
/** Reading the clock costs as much as a small item does. */
const ITEMS_PER_LOOK = 32;

const nextTurn = (): Promise<void> => new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));

/** The consumer of a page that is delivered in parts. */
export interface Outlet {
  /** Called between two items. The render waits for a promise before it reads on. */
  offer(page: OpenPage): Promise<void> | undefined;
}

/** One render that can wait. */
export class AsyncRender {
  /** Whether the page is open, and the render stands between two items. */
  isWalking = false;
  private readonly awaited: AwaitedModel;
  private readonly budget: Budget;
  private isStopped = false;
  private turnEnd = 0;

  constructor(
    private readonly executable: Executable,
    private readonly environment: Environment,
  ) {
    this.awaited = new AwaitedModel(environment.adapters);
    this.budget = new Budget(environment.limits);
    this.budget.standIns = this.awaited.standIns;
  }

  /** Gives the page, or what the outlet has not taken of it, or nothing if it was stopped. */
  async run(given: unknown, options: JobOptions = {}, outlet?: Outlet): Promise<Serialized | undefined> {
    let page;
    try {
      page = await this.render((await this.awaited.settle(given)).model, options, outlet);
    } catch (error) {
      // As in `for await`, the error that ended the work is the one to report.
      await this.close(options).catch(() => {});
      throw this.executable.explain?.(error) ?? error;
    }
    await this.close();
    return page;
  }

  /** Ends the render at its next item, and closes its cursors now. */
  stop(): Promise<void> {
    this.isStopped = true;
    return this.close();
  }

  private async close(options?: JobOptions): Promise<void> {
    const cursors = cursorsOf(this.budget);
    try {
      cursors.meetWithin(options?.params);
      cursors.close();
    } finally {
      await this.awaited.close();
    }
  }

  /** Work that does not wait. */
  private atOnce<Result>(work: () => Result): Result {
    return asRender(() => chargingTo(this.budget, work));
  }

  private async render(model: unknown, options: JobOptions, outlet?: Outlet): Promise<Serialized | undefined> {
    const { executable, environment, budget } = this;
    const { adapters, onMessage, limits } = environment;
    checkJobOptions(options);
    warnOfUnknownOptions(options, environment);
    const rootName = options.rootName ?? 'result';
    const source = this.atOnce(() => adapters.adaptForRender(rootName, model, budget, executable.strip, onMessage));
    const job: Job = { ...startOf(options), source, options, budget, environment };
    const page = executable.openPage?.(job);
    const { whole, peeked, start } = this.atOnce(() => planFor(this.awaited.feeds, page?.render.compiled, job));
    for (const [feed, need] of whole) if (need !== undefined) executable.onWholeList?.(feed.path, need);
    await Promise.all([...[...whole.keys()].map((feed) => this.holdAll(feed, source)), ...peeked.map((f) => f.hold())]);
    if (this.isStopped) return undefined;
    budget.startClock();
    if (page === undefined || start === undefined) this.atOnce(() => page?.start());
    else {
      const first = this.atOnce(() => start(page.render, page.writer));
      this.isWalking = true;
      await this.walk(page, first, outlet).finally(() => (this.isWalking = false));
    }
    if (this.isStopped) return undefined;
    const rest = this.atOnce(() => page?.close() ?? executable.run(job));
    if (isLargerThan(rest.text, limits.outputBytes)) exceed('outputBytes', limits, 'The output is too large');
    return rest;
  }

  private async holdAll(feed: Feed, source: XNode): Promise<void> {
    const { adaptation } = source as AdapterNode;
    const place = { modelPath: () => feed.path } as XNode;
    while (await feed.hold()) {
      adaptation.allowNodes(place, feed.held.length);
      adaptation.spend(place, ITEMS_PER_LOOK);
      if (feed.held.length % ITEMS_PER_LOOK === 0) await this.pause();
    }
  }

  private pause(): Promise<void> | undefined {
    const now = performance.now();
    if (now < this.turnEnd) return undefined;
    this.turnEnd = now + MS_PER_TURN;
    return nextTurn();
  }

  /** Runs code that waits, and gives it each item that it asks for. */
  private async walk(page: OpenPage, first: unknown, outlet?: Outlet): Promise<void> {
    const { budget } = this;
    const calls: DeepCall[] = isCall(first) ? [first] : [];
    let wanted = this.atOnce(() => resumeDeep(calls, undefined));
    while (calls.length > 0) {
      const own = wanted as Wait;
      const reader = new ListReader(own.list as AdapterNode);
      const { feed } = reader;
      const { nodes } = budget;
      let step: Step;
      const advance = (): unknown => {
        if (step.done) return resumeDeep(calls, undefined);
        const item = reader.itemOf(step.value);
        return item === undefined ? own : resumeDeep(calls, item);
      };
      const charged = (): unknown => chargingTo(budget, advance);
      while (calls.length > 0 && wanted === own) {
        // The time that the reader and the cursor take is not the render's.
        const left = outlet === undefined ? budget.deadline - performance.now() : budget.limits.timeMs;
        const isLook = reader.count % ITEMS_PER_LOOK === ITEMS_PER_LOOK - 1;
        const wait = (reader.count > 0 ? outlet?.offer(page) : undefined) ?? (isLook ? this.pause() : undefined);
        if (wait !== undefined) await wait;
        try {
          step = feed.isAsync ? await reader.read() : (reader.read() as Step);
          if (step.done) feed.isDone = true;
        } catch (cause) {
          feed.failed(reader.count, cause);
        }
        if (this.isStopped) return;
        budget.deadline = performance.now() + left;
        // The item before has been dropped.
        budget.nodes = nodes;
        if (isLook) page.render.forget();
        wanted = asRender(charged);
      }
    }
  }
}
