// The syntax of XML Schema 1.1, part 2, appendix G, with the additions of F&O 3.1 §5.6.1.
import { TermParser } from '../term-parser.js';
import type { Syntax, Term } from '../terms.js';
import { caseVariants } from './case-variants.js';
import { type CharacterTerm, classOf, escapedClass, type Member, namedClass, subtract } from './character-class.js';
import { rangesOf } from './ranges.js';

export interface XPathSyntax extends Syntax {
  /** For each group, the number of the one around it. */
  readonly parents: readonly number[];
}

const MAX_SUBTRACTIONS = 20;

/** For the flag `x`, which spares what stands in square brackets. */
function withoutSpace(pattern: string): string {
  let depth = 0;
  let escaped = false;
  return pattern.replace(/[^]/g, (character) => {
    if (depth === 0 && ' \t\n\r'.includes(character)) return '';
    if (!escaped) depth += character === '[' ? 1 : character === ']' && depth > 0 ? -1 : 0;
    escaped = !escaped && character === '\\';
    return character;
  });
}

class Parser extends TermParser {
  private readonly parents = [0];
  private readonly open = [0];

  constructor(
    pattern: string,
    private readonly flags: string,
    reject: (reason: string) => never,
  ) {
    super(flags.includes('x') && !flags.includes('q') ? withoutSpace(pattern) : pattern, reject);
  }

  parse(): XPathSyntax {
    const options = this.flags.includes('q')
      ? [Array.from(this.pattern, (character) => classOf(this.range(character.codePointAt(0)!)))]
      : this.whole();
    return { options, groups: this.groups, names: new Map(), parents: this.parents };
  }

  /** Unlike in JavaScript, a group keeps what it took in an earlier turn. */
  protected quantified(term: Term): Term {
    return this.repeat(term, 0, 0);
  }

  protected term(depth: number): Term {
    if (this.take(/\\(?=[1-9])/y)) return this.reference();
    const character = this.next();
    switch (character) {
      case '(':
        return this.group(depth);
      case '[':
        return this.bracketed(0);
      case '.':
        return classOf(this.flags.includes('s') ? [] : rangesOf('\n\n\r\r'), true);
      case '^':
        return { type: 'assertion', source: this.flags.includes('m') ? 'line-start' : '^' };
      case '$':
        return { type: 'assertion', source: this.flags.includes('m') ? 'line-end' : '$' };
    }
    if ('{}]'.includes(character)) this.rejectBare(character);
    const found = this.meaningOf(character);
    return classOf(typeof found === 'number' ? this.range(found) : found);
  }

  private next(): string {
    const character = String.fromCodePoint(this.pattern.codePointAt(this.at)!);
    this.at += character.length;
    return character;
  }

  private rejectBare(character: string): never {
    this.reject(`has a "${character}" out of place. Write \\${character} for the character itself`);
  }

  private group(depth: number): Term {
    if (this.take(/\?:/y)) return { type: 'group', options: this.inside(depth), capture: undefined };
    if (this.take(/\?/y)) this.reject('has "(?" without a ":". XPath has no lookahead, named groups or inline flags');
    const capture = this.groups++;
    this.parents.push(this.open.at(-1)!);
    this.open.push(capture);
    const options = this.inside(depth);
    this.open.pop();
    return { type: 'group', options, capture };
  }

  private reference(): Term {
    let group = Number(this.next());
    while (/\d/.test(this.pattern.charAt(this.at)) && group * 10 + Number(this.pattern[this.at]) < this.groups) {
      group = group * 10 + Number(this.next());
    }
    if (group >= this.groups || this.open.includes(group)) {
      this.reject(`refers to group ${group}, but no such group ends before \\${group}`);
    }
    return { type: 'reference', group };
  }

  private range(from: number, to = from): Member[] {
    return [[from, to], ...(this.flags.includes('i') ? caseVariants([from, to]) : [])];
  }

  /** One code point or a class. After a backslash, it reads on. */
  private meaningOf(character: string): number | readonly Member[] {
    if (character !== '\\') return character.codePointAt(0)!;
    if (this.at === this.pattern.length) this.reject('ends in a backslash');
    const letter = this.next();
    if ('nrt'.includes(letter)) return '\n\r\t'.charCodeAt('nrt'.indexOf(letter));
    if ('\\|.?*+(){}$-[]^'.includes(letter)) return letter.charCodeAt(0);
    if (letter !== 'p' && letter !== 'P') {
      return escapedClass(letter) ?? this.reject(`has \\${letter}, which is no escape in XPath`);
    }
    const name = this.take(/\{([\w-]{1,60})\}/y)?.[1] ?? this.reject(`has \\${letter} without a name in braces`);
    return (
      namedClass(name, letter === 'P') ??
      this.reject(`names "${name}", which is neither a category such as Lu nor a block such as IsGreek`)
    );
  }

  private bracketed(depth: number): CharacterTerm {
    if (depth > MAX_SUBTRACTIONS) this.reject(`nests more than ${MAX_SUBTRACTIONS} subtractions`);
    const negated = this.take(/\^/y) !== null;
    const members: Member[] = [];
    let end;
    while ((end = this.take(/\]|-\[/y)) === null) members.push(...this.member());
    if (members.length === 0) this.reject('has square brackets with nothing in them');
    if (end[0] === ']') return classOf(members, negated);
    const difference = subtract(classOf(members, negated), this.bracketed(depth + 1));
    return this.take(/\]/y) ? difference : this.reject('has a subtraction that is not the end of its brackets');
  }

  private member(): readonly Member[] {
    const bareHyphen = this.pattern[this.at] === '-';
    const from = this.inBrackets();
    if (typeof from !== 'number') return from;
    if (!this.take(/-(?![[\]]|-\[)/y)) return this.range(from);
    if (bareHyphen || this.pattern[this.at] === '-') this.rejectBare('-');
    const to = this.inBrackets();
    if (typeof to !== 'number') this.reject('has a range that ends in a class, not in a character');
    return to >= from ? this.range(from, to) : this.reject('has a range that ends before it starts');
  }

  private inBrackets(): number | readonly Member[] {
    if (this.at === this.pattern.length) this.reject('has a "[" that is not closed');
    const character = this.next();
    return character === '[' ? this.rejectBare(character) : this.meaningOf(character);
  }
}

/** `flags` are valid. The terms take them in, but for `i` on back-references. */
export function parseXPathRegex(pattern: string, flags: string, reject: (reason: string) => never): XPathSyntax {
  return new Parser(pattern, flags, reject).parse();
}
