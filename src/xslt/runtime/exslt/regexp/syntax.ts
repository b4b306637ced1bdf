import { fail } from '../../../../errors/fail.js';
import { quotePattern, TermParser } from '../../regex/term-parser.js';
import type { Assertion, Syntax, Term } from '../../regex/terms.js';

const MAX_LENGTH = 10_000;

const GROUP_START = /\((?:\?(?:(:)|(<)?([=!])|<([^>]+)>))?/y;
const ASSERTION = /[$^]|\\[bB]/y;
const REFERENCE = /\\(?:([1-9]\d*)|k<([^>]+)>)/y;
const CHARACTER =
  /\[(?:\\[^]|[^\\\]])*\]|\\(?:u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|u[\da-fA-F]{4}|[upP]\{[\w=]+\}|x[\da-fA-F]{2}|c[a-zA-Z]|0[0-7]{0,2}|[^])|[^\\[*+?]/uy;

export function failRegexp(pattern: string, reason: string): never {
  fail('INVALID_REGEXP', `${quotePattern(pattern)} ${reason}`);
}

class Parser extends TermParser {
  private readonly names = new Map<string, number>();
  /** A reference may come before its group, so each is resolved at the end. */
  private readonly references = new Map<{ group: number }, number | string>();

  parse(): Syntax {
    const options = this.whole();
    for (const [term, written] of this.references) {
      term.group = typeof written === 'number' ? written : (this.names.get(written) ?? Infinity);
      if (term.group >= this.groups) this.reject(`refers to group ${written}, which it does not have`);
    }
    return { options, groups: this.groups, names: this.names };
  }

  protected quantified(term: Term, firstGroup: number): Term {
    return term.type === 'assertion' ? term : this.repeat(term, firstGroup, this.groups);
  }

  protected term(depth: number): Term {
    let match;
    if ((match = this.take(GROUP_START))) return this.group(match, depth);
    if ((match = this.take(ASSERTION))) return { type: 'assertion', source: match[0] as Assertion };
    if ((match = this.take(REFERENCE))) {
      const term: Term = { type: 'reference', group: 0 };
      this.references.set(term, match[2] ?? Number(match[1]));
      return term;
    }
    if ((match = this.take(CHARACTER))) return { type: 'character', source: match[0] };
    this.reject(this.pattern[this.at] === '[' ? 'has a "[" that is not closed' : 'ends in a backslash');
  }

  private group([, plain, behind, look, name]: RegExpExecArray, depth: number): Term {
    const capture = plain || look ? undefined : this.groups++;
    if (name !== undefined) this.names.set(name, capture!);
    const options = this.inside(depth);
    if (look) return { type: 'look', options, behind: behind !== undefined, negated: look === '!' };
    return { type: 'group', options, capture };
  }
}

/** Reads the syntax of ECMAScript, which EXSLT prescribes. */
export function parseRegexp(pattern: string): Syntax {
  if (pattern.length > MAX_LENGTH) failRegexp(pattern, `is longer than ${MAX_LENGTH} characters`);
  return new Parser(pattern, (reason) => failRegexp(pattern, reason)).parse();
}
