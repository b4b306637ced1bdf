import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { XsltViewError } from '../../errors/xslt-view-error.js';

interface Message {
  id?: number;
  result?: unknown;
  error?: { message: string };
  method?: string;
  params?: never;
}

/**
 * Speaks the DevTools protocol over the pipes that `--remote-debugging-pipe` opens: JSON, with a zero after each
 * message. Unlike a port, they cannot be reached by another process. A library for it would be larger than this package.
 */
export class DevTools {
  hasEnded = false;
  private readonly calls = new Map<number, (message: Message) => void>();
  private readonly listeners = new Map<string, (params: never) => void>();
  private readonly waits = new Set<(error: Error) => void>();
  private failure: Error | undefined;
  private lastId = 0;

  constructor(private readonly browser: ChildProcess) {
    let [unread, log] = ['', ''];
    (browser.stdio[4] as Readable).setEncoding('utf8').on('data', (chunk: string) => {
      const pieces = chunk.split('\0');
      pieces[0] = unread + pieces[0];
      unread = pieces.pop()!;
      for (const piece of pieces) this.receive(JSON.parse(piece) as Message);
    });
    browser.stderr!.setEncoding('utf8').on('data', (chunk: string) => (log = (log + chunk).slice(-1000)));
    browser.on('error', (error) => this.end(`Chromium does not start: ${error.message}`));
    browser.on('close', (status, signal) => {
      const cure = /sandbox/i.test(log)
        ? '\nWhere its sandbox cannot work, set the option printing.sandbox to false'
        : '';
      this.end(`Chromium has ended with ${signal ?? `status ${status}`}. ${log.trim()}${cure}`);
    });
    this.on('Inspector.targetCrashed', () => this.end('The page has crashed Chromium. It may need too much memory'));
  }

  send<Result>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    return this.wait((resolve, reject) => {
      const id = ++this.lastId;
      this.calls.set(id, ({ result, error }) =>
        error
          ? reject(new XsltViewError('PRINTING_FAILED', `Chromium refuses ${method}: ${error.message}`))
          : resolve(result as Result),
      );
      (this.browser.stdio[3] as Writable).write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });
  }

  /** An event has one listener, so this takes the place of the last. */
  on<Params>(event: string, listener: (params: Params) => void): void {
    this.listeners.set(event, listener);
  }

  next(event: string): Promise<unknown> {
    return this.wait((resolve) => this.on(event, resolve));
  }

  /** A promise that is rejected if the browser ends first. */
  private wait<Value>(
    begin: (resolve: (value: Value) => void, reject: (error: Error) => void) => void,
  ): Promise<Value> {
    if (this.failure !== undefined) return Promise.reject(this.failure);
    let abandon: (error: Error) => void;
    return new Promise<Value>((resolve, reject) => {
      this.waits.add((abandon = reject));
      begin(resolve, reject);
    }).finally(() => this.waits.delete(abandon));
  }

  private receive(message: Message): void {
    if (message.id === undefined) return this.listeners.get(message.method!)?.(message.params!);
    this.calls.get(message.id)?.(message);
    this.calls.delete(message.id);
  }

  private end(reason: string): void {
    this.hasEnded = true;
    this.failure ??= new XsltViewError('PRINTING_FAILED', reason);
    for (const abandon of this.waits) abandon(this.failure);
  }
}
