import type { Repeat, Term } from '../terms.js';

const ASSERTIONS: Readonly<Record<string, string>> = {
  '^': '^',
  $: '$',
  'line-start': '(?:^|(?<=\\n)(?!$))',
  'line-end': '(?:(?=\\n)|$(?<!\\n))',
};

/** More than any text has characters. */
const MAX_COUNT = 2 ** 30;

function quantifier({ min, max, greedy }: Repeat): string {
  return `{${Math.min(min, MAX_COUNT)},${max < MAX_COUNT ? max : ''}}${greedy ? '' : '?'}`;
}

function termSource(term: Term, capturing: boolean): string {
  switch (term.type) {
    case 'character':
      return term.source;
    case 'assertion':
      return ASSERTIONS[term.source];
    case 'group':
      return `(${capturing && term.capture !== undefined ? '' : '?:'}${nativeSource(term.options, capturing)})`;
    case 'repeat':
      return `(?:${termSource(term.term, capturing)})${quantifier(term)}`;
    default:
      throw new TypeError(`A ${term.type} has no bound, and is left to the matcher`);
  }
}

/** The same pattern for a native `RegExp`, with the flag `u` alone. */
export function nativeSource(options: readonly Term[][], capturing: boolean): string {
  return options.map((terms) => terms.map((term) => termSource(term, capturing)).join('')).join('|');
}

/**
 * Whether a turn of some loop can pass by a group. JavaScript then forgets what the group took before, and XPath
 * does not.
 */
export function skipsCaptures(options: readonly Term[][], inLoop = false, optional = false): boolean {
  const skipped = optional || (inLoop && options.length > 1);
  return options.flat().some((term) => {
    if (term.type === 'repeat') {
      return skipsCaptures([[term.term]], inLoop || term.max > 1, skipped || (inLoop && term.min === 0));
    }
    if (term.type !== 'group') return false;
    return (skipped && term.capture !== undefined) || skipsCaptures(term.options, inLoop, skipped);
  });
}
