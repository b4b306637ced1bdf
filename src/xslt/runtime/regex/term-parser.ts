import type { Term } from './terms.js';

const MAX_NESTING = 100;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\?)?/y;

export function quotePattern(pattern: string): string {
  return `The regular expression "${pattern.length > 60 ? `${pattern.slice(0, 60)}…` : pattern}"`;
}

/** What both syntaxes have in common: alternatives, groups and quantifiers. */
export abstract class TermParser {
  protected at = 0;
  protected groups = 1;

  constructor(
    protected readonly pattern: string,
    protected readonly reject: (reason: string) => never,
  ) {}

  protected abstract term(depth: number): Term;

  /** The term with its quantifier, if it has one. Its groups are numbered from `firstGroup`. */
  protected abstract quantified(term: Term, firstGroup: number): Term;

  protected whole(): Term[][] {
    const options = this.options(0);
    if (this.at < this.pattern.length) this.reject('has a ")" that closes nothing');
    return options;
  }

  /** Reads a group that has been opened. */
  protected inside(depth: number): Term[][] {
    if (depth >= MAX_NESTING) this.reject(`nests more than ${MAX_NESTING} groups`);
    const options = this.options(depth + 1);
    if (this.pattern[this.at++] !== ')') this.reject('has a "(" that is not closed');
    return options;
  }

  protected take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.pattern);
    if (match !== null) this.at = token.lastIndex;
    return match;
  }

  protected repeat(term: Term, firstGroup: number, endGroup: number): Term {
    const quantifier = this.take(QUANTIFIER);
    if (quantifier === null) return term;
    const [, sign, from, comma, to, lazy] = quantifier;
    const min = sign ? Number(sign === '+') : Number(from);
    const max = sign === '?' ? 1 : sign || (comma && !to) ? Infinity : Number(to ?? from);
    if (min > max) this.reject(`has the bounds of ${quantifier[0].slice(0, 60)} out of order`);
    return { type: 'repeat', term, min, max, greedy: !lazy, firstGroup, endGroup };
  }

  private options(depth: number): Term[][] {
    const options: Term[][] = [[]];
    while (this.at < this.pattern.length && this.pattern[this.at] !== ')') {
      const firstGroup = this.groups;
      if (this.take(/\|/y)) options.push([]);
      else if (this.take(QUANTIFIER)) this.reject('has a quantifier with nothing to repeat');
      else options[options.length - 1].push(this.quantified(this.term(depth), firstGroup));
    }
    return options;
  }
}
