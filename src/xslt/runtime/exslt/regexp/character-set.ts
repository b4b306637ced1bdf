import { failRegexp } from './syntax.js';

/** Rewrites what is allowed only without the `u` flag: needless escapes, bare brackets and `[\w-.]`. */
function inStrictSyntax(source: string): string {
  return source.replace(/(?<=\\[dsw])-|-(?=\\[dsw])|^[\]{}]$|\\([^])/giu, (text, escaped?: string) =>
    /^[bcdDfnpPrsStuvwWx\d]$/.test(escaped ?? '') ? text : `\\u{${(escaped ?? text).codePointAt(0)!.toString(16)}}`,
  );
}

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(`^${source}`, flags);
  } catch {
    return undefined;
  }
}

/** The characters that one atom matches. The host's engine judges them: with one character it cannot backtrack. */
export class CharacterSet {
  private readonly expression: RegExp;
  /** For Latin-1: 0 until asked, then 1 for a member and 2 for any other. */
  private readonly known = new Uint8Array(256);

  constructor(source: string, flags: string, pattern: string) {
    this.expression =
      compile(source, `${flags}u`) ??
      compile(inStrictSyntax(source), `${flags}u`) ??
      (/\\p\{/i.test(source) ? undefined : compile(source, flags)) ??
      failRegexp(pattern, `has ${source.slice(0, 60)}, which is no valid character or class`);
  }

  has(code: number): boolean {
    if (code > 255) return this.expression.test(String.fromCodePoint(code));
    return (this.known[code] ||= this.expression.test(String.fromCharCode(code)) ? 1 : 2) === 1;
  }
}
