/** A longer piece is passed on as a string, which costs no copy. */
export const LONGEST_PACKED = 400;

const scratch = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** Four code units as one number. */
export function wordAt(text: string, start: number): number {
  for (let i = 0; i < 4; i++) scratch.setUint16(2 * i, text.charCodeAt(start + i) || 0, true);
  return scratch.getFloat64(0, true);
}

/** Constant text that is written many times without escaping. */
export class Markup {
  readonly length: number;
  /** Four UTF-16 code units in each number, so that one store writes them all. Made on first use. */
  words: number[] | undefined = undefined;

  constructor(readonly text: string) {
    this.length = text.length;
  }

  /**
   * Packs the text into `words`, and says whether it could. A few Chinese characters would form a NaN, whose bits a
   * store may change.
   */
  pack(): boolean {
    if (this.text.length > LONGEST_PACKED) return false;
    // The array starts with a double in it, so that V8 gives all these arrays the same layout.
    const words = [0.5];
    words.pop();
    for (let i = 0; i < this.text.length; i += 4) words.push(wordAt(this.text, i));
    if (!words.some(Number.isNaN)) this.words = words;
    return this.words !== undefined;
  }
}
