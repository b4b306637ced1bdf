import type { Serialized } from '../../dom/write/output-settings.js';
import type { Environment } from '../environment.js';
import type { OpenPage } from '../executable.js';
import type { JobOptions } from '../options.js';
import type { AsyncRender, Outlet } from './async-render.js';

/** In characters. */
const CHUNK_LENGTH = 1 << 15;
/** What is written goes out after this time at the latest, however slow the cursor is. */
const MOST_DELAY_MS = 50;

/** Passes the parts of a page to a stream as bytes, and holds the render back while the stream wants none. */
export class PageStream implements Outlet {
  /** The first part, which tells the method and the encoding. */
  first: Serialized | undefined = undefined;
  private isWanted = false;
  private isCancelled = false;
  private wake: (() => void) | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private failure: { error: unknown } | undefined = undefined;

  constructor(
    private readonly render: AsyncRender,
    private readonly environment: Environment,
    private readonly controller: ReadableStreamDefaultController<Uint8Array>,
  ) {}

  async run(model: unknown, options: JobOptions | undefined): Promise<void> {
    try {
      const rest = await this.render.run(model, options, this);
      if (this.failure !== undefined) throw this.failure.error;
      if (this.isCancelled) return;
      this.send(rest);
      this.controller.close();
    } catch (error) {
      this.controller.error(error);
    } finally {
      clearTimeout(this.timer);
    }
  }

  pull(): void {
    this.isWanted = true;
    this.wake?.();
  }

  cancel(): void {
    this.isCancelled = true;
    this.wake?.();
    // Nobody is left to report a failure to, and a busy generator closes only after it has produced its row.
    this.render.stop().catch(() => {});
  }

  offer(page: OpenPage): Promise<void> | undefined {
    if (page.writer.length! >= CHUNK_LENGTH) this.send(page.drain());
    if (this.isCancelled) return undefined;
    if (!this.isWanted) return new Promise((resolve) => (this.wake = resolve));
    this.timer ??= setTimeout(() => this.sendLate(page), MOST_DELAY_MS);
    return undefined;
  }

  /** A timer can run only while the render waits, which is between two items or when the page is done. */
  private sendLate(page: OpenPage): void {
    this.timer = undefined;
    try {
      if (this.isWanted && this.render.isWalking) this.send(page.drain());
    } catch (error) {
      this.failure = { error };
      this.cancel();
    }
  }

  private send(part: Serialized | undefined): void {
    if (part === undefined || this.isCancelled) return;
    const charset = this.environment.findCharset(part.encoding);
    const mark = this.first === undefined ? 0 : charset.encode('').length;
    if (part.text === '' && this.render.isWalking) return;
    this.first ??= part;
    const bytes = charset.encode(part.text).subarray(mark);
    if (bytes.length === 0) return;
    this.isWanted = false;
    this.controller.enqueue(bytes);
  }
}
