import type { Budget } from '../../../../errors/budget.js';
import { Matcher } from '../matcher.js';
import { Program } from '../program.js';
import type { Search, Term } from '../terms.js';
import { NativeSearch } from './native-search.js';
import { nativeSource, skipsCaptures } from './native-source.js';
import { parseXPathRegex, type XPathSyntax } from './syntax.js';
import { worstCase } from './worst-case.js';

/** A native `RegExp` takes at most a tenth of a second for this many steps. */
const MAX_NATIVE_STEPS = 2 ** 26;
/**
 * A native `RegExp` cannot be interrupted while it compiles either, which takes a millisecond for each Unicode
 * category.
 */
const MAX_NATIVE_PATTERN = 10_000;
const MAX_NATIVE_CATEGORIES = 200;
/** V8's search for a longer text can take time in proportion to the product of the two lengths. */
const MAX_LITERAL = 250;

/** The longest run of plain characters at the top of a pattern. Every match holds it. */
function requiredText(options: readonly Term[][]): string {
  let [longest, run] = ['', ''];
  for (const term of options.length === 1 ? options[0] : []) {
    run = term.type === 'character' && term.only !== undefined ? run + String.fromCodePoint(term.only) : '';
    if (run.length > longest.length && run.length <= MAX_LITERAL) longest = run;
  }
  return longest;
}

/** A regular expression of XPath, which chooses for each text between a native `RegExp` and our matcher. */
export class Regex {
  readonly syntax: XPathSyntax;
  /** The one text that it matches, if it is that simple. */
  readonly literal: string | undefined;
  private readonly required: string;
  /** By the number of binary digits in the length of a text. */
  private readonly worstCases: number[] = [];
  /** `null` where a native `RegExp` must not be used. */
  private plain: RegExp | null | undefined = undefined;
  private capturing: RegExp | null | undefined = undefined;
  private program: Program | undefined = undefined;
  private empty: boolean | undefined = undefined;

  constructor(
    readonly pattern: string,
    readonly flags: string,
    reject: (reason: string) => never,
  ) {
    this.syntax = parseXPathRegex(pattern, flags, reject);
    this.required = requiredText(this.syntax.options);
    if (/[ix]/.test(flags) || pattern.length > MAX_LITERAL) this.literal = undefined;
    else if (flags.includes('q')) this.literal = pattern;
    else if (!/[$()*+.?[\\^{|]/.test(pattern.replace(/\\[^A-Za-z\d]/g, ''))) {
      this.literal = pattern.replace(/\\(.)/g, '$1');
    }
  }

  /**
   * The native `RegExp`, with the flag `g`, if it may search the whole of this text. The search is charged to the
   * budget. The expression has groups only if they are asked for.
   */
  native(budget: Budget, text: string, withGroups: boolean): RegExp | null {
    const size = 32 - Math.clz32(text.length | 15);
    const steps = this.worstCases[size] ?? this.estimate(budget, size);
    if (!(steps <= MAX_NATIVE_STEPS)) return null;
    budget.spend(steps >> 10);
    if (!withGroups) return this.plain === undefined ? (this.plain = this.translate(false)) : this.plain;
    return this.capturing === undefined ? (this.capturing = this.translate(true)) : this.capturing;
  }

  /**
   * Whether a glance shows that the text has no match. Stylesheets build hundreds of patterns from names, most of which
   * never match, and V8 takes a millisecond to compile one with `\w`. Once it has, the glance saves nothing.
   */
  rulesOut(budget: Budget, text: string): boolean {
    if (this.required === '' || this.plain || this.capturing) return false;
    budget.spend(text.length >> 8);
    return !text.includes(this.required);
  }

  matcher(budget: Budget, text: string): Matcher {
    this.program ??= new Program(this.syntax, this.flags.includes('i') ? 'i' : '', (atom) => new RegExp(atom, 'u'));
    return new Matcher(budget, this.program, text);
  }

  search(budget: Budget, text: string, withGroups: boolean): Search {
    const native = this.native(budget, text, withGroups);
    return native === null ? this.matcher(budget, text) : new NativeSearch(native, text);
  }

  test(budget: Budget, text: string): boolean {
    if (this.literal !== undefined) {
      budget.spend(text.length >> 8);
      return text.includes(this.literal);
    }
    if (this.rulesOut(budget, text)) return false;
    const native = this.native(budget, text, false);
    if (native === null) return this.matcher(budget, text).find();
    native.lastIndex = 0;
    return native.test(text);
  }

  matchesEmpty(budget: Budget): boolean {
    return (this.empty ??= this.test(budget, ''));
  }

  private estimate(budget: Budget, size: number): number {
    const { length } = this.pattern;
    budget.spend(length * 16);
    return (this.worstCases[size] = length > MAX_NATIVE_PATTERN ? Infinity : worstCase(this.syntax.options, 2 ** size));
  }

  private translate(withGroups: boolean): RegExp | null {
    const { options } = this.syntax;
    if (withGroups && skipsCaptures(options)) return null;
    const source = nativeSource(options, withGroups);
    return source.split(/\\p/i).length > MAX_NATIVE_CATEGORIES ? null : new RegExp(source, 'gu');
  }
}
