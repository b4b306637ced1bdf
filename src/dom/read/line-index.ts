import { sourceFrame } from '../../errors/source-frame.js';
import type { Place } from '../../errors/xslt-view-error.js';

/** Turns offsets into lines and columns, so that a reader need not count lines as it goes. */
export class LineIndex {
  /** A typed array keeps the offsets off the heap, since a text may consist of nothing but line ends. */
  private starts = new Uint32Array(16);
  private count = 1;
  private readonly lineEnd = /\r\n?|\n/g;
  private isComplete = false;

  constructor(
    private readonly text: string,
    private readonly file: string | undefined,
  ) {}

  place(offset: number, withFrame = true): Place {
    while (!this.isComplete && this.starts[this.count - 1] <= offset) this.findLine();
    const { starts, text, file } = this;
    let low = 0;
    for (let high = this.count - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const place = { file, line: low + 1, column: offset - starts[low] + 1 };
    if (!withFrame) return place;
    const first = Math.max(0, low - 1);
    return { ...place, frame: sourceFrame(text.slice(starts[first]), place.line, place.column, first + 1) };
  }

  private findLine(): void {
    this.isComplete = !this.lineEnd.test(this.text);
    if (this.isComplete) return;
    if (this.count === this.starts.length) {
      const larger = new Uint32Array(this.count * 2);
      larger.set(this.starts);
      this.starts = larger;
    }
    this.starts[this.count++] = this.lineEnd.lastIndex;
  }
}
