import { sourceFrame } from '../../errors/source-frame.js';
import type { Place } from '../../errors/xslt-view-error.js';

/** Turns offsets into lines and columns, so that a reader need not count lines as it goes. */
export class LineIndex {
  private readonly starts = [0];
  private readonly lineEnd = /\r\n?|\n/g;
  private isComplete = false;

  constructor(
    private readonly text: string,
    private readonly file: string | undefined,
  ) {}

  place(offset: number, withFrame = true): Place {
    const { starts, text, file } = this;
    while (!this.isComplete && starts[starts.length - 1] <= offset) {
      if (this.lineEnd.test(text)) starts.push(this.lineEnd.lastIndex);
      else this.isComplete = true;
    }
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const place = { file, line: low + 1, column: offset - starts[low] + 1 };
    return withFrame ? { ...place, frame: sourceFrame(text, place.line, place.column) } : place;
  }
}
