import { fail } from '../../../../errors/fail.js';

export type Term =
  /** `source` matches one character: a literal, an escape, a class or the dot. */
  | { type: 'character'; source: string }
  | { type: 'assertion'; source: string }
  | { type: 'reference'; group: number | string }
  | { type: 'group'; options: Term[][]; capture: number | undefined }
  | { type: 'look'; options: Term[][]; behind: boolean; negated: boolean }
  /** The captures inside are those from `firstGroup` up to, and without, `endGroup`. */
  | { type: 'repeat'; term: Term; min: number; max: number; greedy: boolean; firstGroup: number; endGroup: number };

export interface Syntax {
  readonly options: Term[][];
  /** The whole match is group 0. */
  readonly groups: number;
  readonly names: ReadonlyMap<string, number>;
}

const MAX_LENGTH = 10_000;
const MAX_NESTING = 100;

const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\?)?/y;
const GROUP_START = /\((?:\?(?:(:)|(<)?([=!])|<([^>]+)>))?/y;
const ASSERTION = /[$^]|\\[bB]/y;
const REFERENCE = /\\(?:([1-9]\d*)|k<([^>]+)>)/y;
const CHARACTER =
  /\[(?:\\[^]|[^\\\]])*\]|\\(?:u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|u[\da-fA-F]{4}|[upP]\{[\w=]+\}|x[\da-fA-F]{2}|c[a-zA-Z]|0[0-7]{0,2}|[^])|[^\\[*+?]/uy;

export function failRegexp(pattern: string, reason: string): never {
  const shown = pattern.length > 60 ? `${pattern.slice(0, 60)}…` : pattern;
  fail('INVALID_REGEXP', `The regular expression "${shown}" ${reason}`);
}

class Parser {
  private at = 0;
  private groups = 1;
  private readonly names = new Map<string, number>();

  constructor(private readonly pattern: string) {}

  parse(): Syntax {
    const options = this.options(0);
    if (this.at < this.pattern.length) failRegexp(this.pattern, 'has a ")" that closes nothing');
    return { options, groups: this.groups, names: this.names };
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.pattern);
    if (match !== null) this.at = token.lastIndex;
    return match;
  }

  private options(depth: number): Term[][] {
    if (depth > MAX_NESTING) failRegexp(this.pattern, `nests more than ${MAX_NESTING} groups`);
    const options: Term[][] = [[]];
    while (this.at < this.pattern.length && this.pattern[this.at] !== ')') {
      if (this.take(/\|/y)) options.push([]);
      else options[options.length - 1].push(this.repeated(depth));
    }
    return options;
  }

  private repeated(depth: number): Term {
    const firstGroup = this.groups;
    if (this.take(QUANTIFIER)) failRegexp(this.pattern, 'has a quantifier with nothing to repeat');
    const term = this.term(depth);
    const quantifier = term.type === 'assertion' ? null : this.take(QUANTIFIER);
    if (quantifier === null) return term;
    const [, sign, from, comma, to, lazy] = quantifier;
    const min = sign ? Number(sign === '+') : Number(from);
    const max = sign === '?' ? 1 : sign || (comma && !to) ? Infinity : Number(to ?? from);
    if (min > max) failRegexp(this.pattern, `has the bounds of ${quantifier[0]} out of order`);
    return { type: 'repeat', term, min, max, greedy: !lazy, firstGroup, endGroup: this.groups };
  }

  private term(depth: number): Term {
    let match;
    if ((match = this.take(GROUP_START))) return this.group(match, depth);
    if ((match = this.take(ASSERTION))) return { type: 'assertion', source: match[0] };
    if ((match = this.take(REFERENCE))) return { type: 'reference', group: match[2] ?? Number(match[1]) };
    if ((match = this.take(CHARACTER))) return { type: 'character', source: match[0] };
    failRegexp(this.pattern, this.pattern[this.at] === '[' ? 'has a "[" that is not closed' : 'ends in a backslash');
  }

  private group([, plain, behind, look, name]: RegExpExecArray, depth: number): Term {
    const capture = plain || look ? undefined : this.groups++;
    if (name !== undefined) this.names.set(name, capture!);
    const options = this.options(depth + 1);
    if (this.pattern[this.at++] !== ')') failRegexp(this.pattern, 'has a "(" that is not closed');
    if (look) return { type: 'look', options, behind: behind !== undefined, negated: look === '!' };
    return { type: 'group', options, capture };
  }
}

/** Reads the syntax of ECMAScript, which EXSLT prescribes. */
export function parseRegexp(pattern: string): Syntax {
  if (pattern.length > MAX_LENGTH) failRegexp(pattern, `is longer than ${MAX_LENGTH} characters`);
  return new Parser(pattern).parse();
}
