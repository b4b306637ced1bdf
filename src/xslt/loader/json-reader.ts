import { JsonScanner } from '../../dom/read/json-scanner.js';
import { setProperty } from '../../dom/set-property.js';
import { fail } from '../../errors/fail.js';
import type { Place } from '../../errors/xslt-view-error.js';

/** Converting digits to a `bigint` and back is not linear, and a string prints the same. */
const MAX_BIGINT_DIGITS = 1000;

type Container = unknown[] | Record<string, unknown>;

/**
 * Does what `JSON.parse` cannot: it reads long integers exactly, reads several values in a row, and locates every
 * error.
 */
export class JsonReader extends JsonScanner {
  private readonly values: unknown[] = [];
  private readonly containers: Container[] = [this.values];
  private lastKey = '';

  /** Each value starts on a line of its own. */
  readAll(): unknown[] {
    if (this.peek() < 0) this.fail('The input is empty');
    for (;;) {
      this.readValue();
      const end = this.pos;
      if (this.peek() < 0) return this.values;
      if (!/[\r\n]/.test(this.text.slice(end, this.pos)) || ',]}'.includes(this.text[this.pos])) {
        this.fail('The JSON value has ended, but the text goes on. Put several values in [ ], or one on each line');
      }
    }
  }

  protected open(isObject: boolean): void {
    const container = isObject ? {} : [];
    this.add(container);
    this.containers.push(container);
  }

  protected close(): void {
    this.containers.pop();
  }

  protected key(text: string): void {
    this.lastKey = text;
  }

  protected string(text: string): void {
    this.add(text);
  }

  protected number(digits: string): void {
    const number = Number(digits);
    // Exports of tables write a whole number as 12.0.
    const whole = Number.isSafeInteger(number) ? undefined : /^(-?\d+)(?:\.0+)?$/.exec(digits)?.[1];
    this.add(whole === undefined ? number : whole.length > MAX_BIGINT_DIGITS ? whole : BigInt(whole));
  }

  protected keyword(value: boolean | null): void {
    this.add(value);
  }

  protected refuse(reason: string, place: Place): never {
    fail('MALFORMED_JSON', reason, place);
  }

  private add(value: unknown): void {
    const container = this.containers[this.containers.length - 1];
    if (Array.isArray(container)) container.push(value);
    else setProperty(container, this.lastKey, value);
  }
}
