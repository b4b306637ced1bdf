import { widthAt } from '../../width-at.js';
import type { Search } from '../terms.js';

/** A search with a native `RegExp`. The expression has the flag `g`, and other searches may use it in between. */
export class NativeSearch implements Search {
  start = 0;
  end = -1;
  private match: RegExpExecArray | null = null;

  constructor(
    private readonly expression: RegExp,
    private readonly text: string,
  ) {}

  find(): boolean {
    const { expression, end } = this;
    expression.lastIndex = end === this.start ? end + widthAt(this.text, end) : Math.max(0, end);
    this.match = expression.exec(this.text);
    if (this.match === null) return false;
    this.start = this.match.index;
    this.end = expression.lastIndex;
    return true;
  }

  group(index: number): string {
    return this.match![index] ?? '';
  }
}
