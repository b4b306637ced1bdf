import type { Budget } from '../../errors/budget.js';
import { exceed } from '../../errors/limits.js';
import { flattened } from '../flat-text.js';
import type { NamespaceScope } from '../namespace-scope.js';
import type { QName } from '../qname.js';
import type { Receiver } from './receiver.js';

/** Past this length the text so far is made flat, while its many small pieces are still cheap to collect. */
const CHUNK_LENGTH = 1 << 14;

/** Gathers text and drops all markup: the text output method. */
export class TextWriter implements Receiver {
  /** The newest part of the output. */
  private s = '';
  private chunks: string[] | undefined = undefined;
  private flushed = 0;

  constructor(private readonly budget: Budget) {}

  /** The text method cannot use ready markup. */
  enter(): boolean {
    return false;
  }

  start(_name: QName, _scope: NamespaceScope): void {}
  attribute(_name: QName, _value: string): void {}
  namespace(_prefix: string, _uri: string): void {}
  end(): void {}
  comment(_text: string): void {}
  instruction(_target: string, _data: string): void {}

  text(text: string): void {
    if ((this.s += text).length > CHUNK_LENGTH) this.flush();
  }

  unescaped(text: string): void {
    this.text(text);
  }

  private flush(): void {
    this.checkSize((this.flushed += this.s.length));
    (this.chunks ??= []).push(flattened(this.s));
    this.s = '';
  }

  finish(): string {
    this.checkSize(this.length);
    if (this.chunks === undefined) return this.s;
    this.chunks.push(this.s);
    return this.chunks.join('');
  }

  get length(): number {
    return this.flushed + this.s.length;
  }

  /** Gives what it holds, and goes on without it. */
  drain(): string {
    const part = this.finish();
    this.s = '';
    this.chunks = undefined;
    this.flushed = 0;
    return part;
  }

  private checkSize(length: number): void {
    if (length > this.budget.limits.outputBytes) exceed('outputBytes', this.budget.limits, 'The output is too large');
  }
}
