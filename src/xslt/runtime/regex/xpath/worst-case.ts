/*
 * A native `RegExp` is several times as fast as our matcher, but nothing can stop it. So it gets a text only if it
 * cannot take long, whatever the text holds. This file works out that bound from the pattern and the text's length.
 *
 * A backtracking matcher runs the rest of the pattern once for each way in which a term can match, so the ways of
 * the terms multiply. Two things keep the product small for most patterns:
 *
 * - A way counts only if the rest gets past its first character. In `\d+,` there is one, since the others leave a
 *   digit where the comma must be. Trying those costs a glance each.
 * - Where the rest cannot fail, as at the end of the pattern, only the first way is taken. What a loop reads there is
 *   part of the match, so it is read once in the whole search.
 */
import type { Repeat, Term } from '../terms.js';
import { ANYTHING, END_OF_TEXT } from './outlines.js';

/** What is known of the part of the pattern that follows a term. */
interface Rest {
  /** The outline of the characters at which it can get anywhere. */
  readonly first: bigint;
  readonly cannotFail: boolean;
}

interface Cost {
  readonly ways: number;
  /** For trying them all, without the rest. */
  readonly steps: number;
}

const LINE_FEED = 0x400n;

function mayBeEmpty(term: Term): boolean {
  if (term.type === 'repeat') return term.min === 0 || mayBeEmpty(term.term);
  return term.type === 'group' ? term.options.some((terms) => terms.every(mayBeEmpty)) : term.type !== 'character';
}

/**
 * The term and what follows it. Where there are two ways to match nothing, looking at one character may not be enough
 * to fail.
 */
function joined(term: Term, rest: Rest): Rest {
  let first = ANYTHING;
  if (term.type === 'character') first = term.outline ?? ANYTHING;
  else if (term.type === 'assertion') {
    first = term.source === '$' ? END_OF_TEXT : term.source === 'line-end' ? END_OF_TEXT | LINE_FEED : rest.first;
  } else if (term.type === 'repeat' && !mayBeEmpty(term.term)) {
    first = joined(term.term, { first: ANYTHING, cannotFail: false }).first | (term.min === 0 ? rest.first : 0n);
  } else if (term.type === 'group') {
    const starts = term.options.map((terms) => allJoined(terms, rest));
    const ambiguous = term.options.filter((terms) => terms.every(mayBeEmpty)).length > 1;
    if (!ambiguous) first = starts.reduce((all, start) => all | start.first, 0n);
    return { first, cannotFail: starts.some((start) => start.cannotFail) };
  }
  return { first, cannotFail: rest.cannotFail && term.type === 'repeat' && term.min === 0 };
}

function allJoined(terms: readonly Term[], rest: Rest): Rest {
  return terms.reduceRight((after, term) => joined(term, after), rest);
}

class Estimate {
  /** The cost of the loops that never backtrack. */
  perMatchedCharacter = 0;

  constructor(
    private readonly length: number,
    /** The steps in which the rest finds that it cannot start. */
    private readonly glance: number,
  ) {}

  options(options: readonly Term[][], rest: Rest): Cost {
    let [sum, most, steps, seen, overlap] = [0, 0, 0, 0n, false];
    for (const terms of options) {
      const cost = this.sequence(terms, rest);
      [sum, most, steps] = [sum + cost.ways, Math.max(most, cost.ways), steps + cost.steps];
      overlap ||= (seen & cost.first) !== 0n;
      seen |= cost.first;
    }
    return { ways: rest.cannotFail ? 1 : overlap ? sum : most, steps };
  }

  private sequence(terms: readonly Term[], rest: Rest): Cost & Rest {
    let [ways, steps] = [1, 1];
    for (const term of terms.toReversed()) {
      const cost = this.term(term, rest);
      [ways, steps] = [cost.ways * ways, cost.steps + cost.ways * steps];
      rest = joined(term, rest);
    }
    return { ways, steps, ...rest };
  }

  private term(term: Term, rest: Rest): Cost {
    if (term.type === 'character' || term.type === 'assertion') return { ways: 1, steps: 1 };
    if (term.type === 'repeat') return this.repeat(term, rest);
    if (term.type !== 'group') return { ways: Infinity, steps: Infinity };
    const { ways, steps } = this.options(term.options, rest);
    return { ways, steps: steps + this.glance };
  }

  private repeat({ term, min, max }: Repeat, rest: Rest): Cost {
    const empty = mayBeEmpty(term);
    const first = empty ? ANYTHING : joined(term, rest).first;
    // After each turn but those that are required, the loop may end.
    const cannotFail = rest.cannotFail && min <= 1;
    const turn = this.term(term, { first: max > 1 ? first | rest.first : rest.first, cannotFail });
    const each = turn.steps + this.glance;
    if (rest.cannotFail) this.perMatchedCharacter += each;
    if (cannotFail) return { ways: 1, steps: 2 * each };
    // A turn that is not required must take a character.
    const turns = Math.min(max, this.length + (empty ? min : 0));
    if (turn.ways > 1) {
      const ways = turn.ways ** (turns + 1);
      return { ways, steps: ways * each };
    }
    if (rest.cannotFail) return { ways: 1, steps: (min + 1) * each };
    const ways = (first & rest.first) === 0n ? 1 : Math.max(1, turns - min + 1);
    return { ways, steps: (turns + 1) * each };
  }
}

function countTerms(options: readonly Term[][]): number {
  const within = (term: Term): number =>
    term.type === 'repeat' ? within(term.term) : 'options' in term ? countTerms(term.options) : 1;
  return options.flat().reduce((count, term) => count + within(term), options.length);
}

/** At most how many steps it takes to find all matches in a text of this length. It may be `Infinity`. */
export function worstCase(options: readonly Term[][], length: number): number {
  const estimate = new Estimate(length, countTerms(options));
  let steps = 0;
  for (const terms of options) {
    const once = estimate.options([terms], { first: ANYTHING, cannotFail: true }).steps;
    const anchored = terms[0]?.type === 'assertion' && terms[0].source === '^';
    steps += anchored ? once + length : once * (length + 1);
  }
  return steps + estimate.perMatchedCharacter * length;
}
