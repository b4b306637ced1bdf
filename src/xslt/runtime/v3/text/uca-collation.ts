import { collatorFor } from '../../format/collation.js';
import { type Collation, compareCodePoints } from '../../xdm/collation.js';

/** The parameters of F&O 3.1 §5.3.3, by their keywords. */
export type UcaParameters = ReadonlyMap<string, string>;

const STRENGTHS = ['primary', 'secondary', 'tertiary', 'quaternary', 'identical'];

/** What `Intl.Collator` can honour. It always normalizes, and can neither reorder scripts nor read accents backwards. */
const SUPPORTED: Readonly<Record<string, RegExp>> = {
  fallback: /^(?:yes|no)$/,
  strength: /^(?:primary|secondary|tertiary|quaternary|identical|[1-5])$/,
  maxVariable: /^punct$/,
  alternate: /^(?:non-ignorable|shifted|blanked)$/,
  backwards: /^no$/,
  normalization: /^(?:yes|no)$/,
  caseLevel: /^(?:yes|no)$/,
  caseFirst: /^(?:upper|lower)$/,
  numeric: /^(?:yes|no)$/,
};

function hasCollator(lang: string): boolean {
  try {
    return Intl.Collator.supportedLocalesOf(lang).length > 0;
  } catch {
    return false;
  }
}

export function isSupported(keyword: string, value: string): boolean {
  if (keyword === 'lang') return hasCollator(value);
  return Object.hasOwn(SUPPORTED, keyword) && SUPPORTED[keyword].test(value);
}

/** The Unicode Collation Algorithm, as `Intl` has it. Parameters that are not supported are ignored. */
export class UcaCollation implements Collation {
  /** Runs of digits compare as numbers, so a text has no parts that could be searched for. */
  readonly numeric: boolean;
  /** Compares letters alone. */
  readonly primary: (a: string, b: string) => number;
  readonly compare: (a: string, b: string) => number;

  constructor(parameters: UcaParameters) {
    const given = (keyword: string): string | undefined => {
      const value = parameters.get(keyword);
      return value !== undefined && isSupported(keyword, value) ? value : undefined;
    };
    const named = given('strength') ?? 'tertiary';
    const strength = Number(named) || STRENGTHS.indexOf(named) + 1;
    const alternate = given('alternate') ?? 'non-ignorable';
    const options: Intl.CollatorOptions = {
      numeric: (this.numeric = given('numeric') === 'yes'),
      ignorePunctuation: alternate !== 'non-ignorable',
      caseFirst: given('caseFirst') as 'upper' | 'lower' | undefined,
    };
    const comparing = (more: Intl.CollatorOptions): Collation['compare'] =>
      collatorFor(given('lang') ?? 'en', { ...options, ...more }).compare;

    const levels = [comparing({ sensitivity: strength === 1 ? 'base' : strength === 2 ? 'accent' : 'variant' })];
    this.primary = strength === 1 ? levels[0] : comparing({ sensitivity: 'base' });
    if (strength < 3 && given('caseLevel') === 'yes') levels.push(comparing({ sensitivity: 'case' }));
    if (strength > 3 && alternate === 'shifted') levels.push(comparing({ ignorePunctuation: false }));
    if (strength === 5) levels.push((a, b) => compareCodePoints(a.normalize('NFD'), b.normalize('NFD')));
    this.compare = levels.reduce((first, next) => (a, b) => first(a, b) || next(a, b));
  }

  /** `Intl` does not show its keys. */
  key(): undefined {
    return undefined;
  }
}
