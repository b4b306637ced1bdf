import { fail } from '../../errors/fail.js';
import { exceed, type ResolvedLimits } from '../../errors/limits.js';
import type { Printer, PrintJob } from './printer.js';

/** How long a printer stays running without work. */
const IDLE_MS = 60_000;
/** Each waiting job holds its page in memory. */
const MOST_WAITING = 1000;
/** A timer that is set for longer goes off at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Bounds the number of printers and the time of each job, and keeps a printer running while there is work for it. */
export class PrinterPool {
  private readonly idle: { printer: Printer; timer: NodeJS.Timeout }[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  constructor(
    private readonly start: () => Printer,
    private readonly size: number,
  ) {}

  async print(job: PrintJob, limits: ResolvedLimits): Promise<Uint8Array> {
    if (this.waiting.length >= MOST_WAITING) {
      fail(
        'LIMIT_EXCEEDED',
        `${MOST_WAITING} reports wait to be printed already: printing.concurrency is ${this.size}`,
      );
    }
    if (this.busy < this.size) this.busy++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await this.run(this.take(), job, limits);
    } finally {
      // The free slot goes straight to the next job, so that a new job cannot take it as well.
      const next = this.waiting.shift();
      if (next === undefined) this.busy--;
      else next();
    }
  }

  private take(): Printer {
    for (let kept; (kept = this.idle.pop()); kept.printer.stop()) {
      clearTimeout(kept.timer);
      if (kept.printer.isUsable()) return kept.printer;
    }
    return this.start();
  }

  private async run(printer: Printer, job: PrintJob, limits: ResolvedLimits): Promise<Uint8Array> {
    // No printer keeps this process alive, so during a job this timer does.
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<undefined>(
      (resolve) => (timer = setTimeout(() => resolve(undefined), Math.min(limits.timeMs, LONGEST_TIMER_MS))),
    );
    try {
      const bytes =
        (await Promise.race([printer.print(job), late])) ?? exceed('timeMs', limits, 'Printing takes too long');
      if (bytes.length > limits.outputBytes) exceed('outputBytes', limits, 'The report is too large');
      this.keep(printer);
      return bytes;
    } catch (error) {
      printer.stop();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  private keep(printer: Printer): void {
    const retire = (): void => {
      this.idle.splice(this.idle.indexOf(kept), 1);
      printer.stop();
    };
    const kept = { printer, timer: setTimeout(retire, IDLE_MS).unref() };
    this.idle.push(kept);
  }
}
