/** The characters that one atom matches. A native `RegExp` tests them, since it cannot backtrack on one character. */
export class CharacterSet {
  /** For Latin-1: 0 until asked, then 1 for a member and 2 for any other. */
  private readonly known = new Uint8Array(256);

  constructor(private readonly expression: RegExp) {}

  has(code: number): boolean {
    if (code > 255) return this.expression.test(String.fromCodePoint(code));
    return (this.known[code] ||= this.expression.test(String.fromCharCode(code)) ? 1 : 2) === 1;
  }
}
