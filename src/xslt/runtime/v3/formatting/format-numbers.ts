// The text of `xsl:number` (XSLT 3.0 §12.4).
import { splitAtSpace, trimSpace } from '../../../../dom/white-space.js';
import { raise } from '../../../types/raise.js';
import { zeroOf } from '../../format/digits.js';
import { splitAtTokens } from '../../format/number-format.js';
import { remember } from '../../format/remember.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { roundDecimal } from '../../xdm/decimal-arithmetic.js';
import { addIntegers, integerLiteral, integerOfDouble } from '../../xdm/integer.js';
import { type AtomicValue, boxDouble, type Integer, itemsOf, type Sequence } from '../../xdm/items.js';
import { DECIMAL, exactValue, numberOf, rankOf } from '../../xdm/numeric.js';
import type { Render3 } from '../render.js';
import { type Grouping, NO_GROUPING } from './grouping.js';
import { chooseLanguage, isLanguageTag } from './languages.js';
import { namedNumbering, type Numbering, writeNumber } from './numbering.js';
import { rejecter } from './pictures.js';

/** The values of the instruction's attributes. */
export interface NumberOptions {
  readonly format?: string;
  readonly lang?: string;
  readonly letterValue?: string;
  readonly ordinal?: string;
  readonly startAt?: string;
  readonly groupingSeparator?: string;
  readonly groupingSize?: string;
}

interface Format {
  readonly prefix: string;
  /** Each with what joins its number to the one before. */
  readonly tokens: readonly { readonly separator: string; readonly numbering: Numbering }[];
  readonly suffix: string;
}

const alphabeticFormats = /* @__PURE__ */ new Map<string, Format>();
const traditionalFormats = /* @__PURE__ */ new Map<string, Format>();

function numberingOf(token: string, traditional: boolean): Numbering {
  const [zero, ...rest] = Array.from(token, (character) => zeroOf(character.codePointAt(0)!));
  if (zero === undefined || rest.some((each) => each !== zero)) return namedNumbering(token, traditional);
  return { spell: undefined, zero, width: rest.length + 1, grouping: NO_GROUPING };
}

function parseFormat(format: string, traditional: boolean): Format {
  rejecter(format, 'XTDE0030');
  const parts = splitAtTokens(format);
  if (parts.length === 1) parts.push('1', parts[0]);
  const tokens = [];
  for (let i = 1; i < parts.length; i += 2) {
    tokens.push({ separator: i === 1 ? '.' : parts[i - 1], numbering: numberingOf(parts[i], traditional) });
  }
  return { prefix: parts[0], tokens, suffix: parts[parts.length - 1] };
}

function rejectAttribute(name: string, value: string, wanted: string): never {
  raise('XTDE0030', `The ${name} of xsl:number is "${value.slice(0, 60)}", but must be ${wanted}`);
}

function findFormat(format = '1', letterValue = 'alphabetic'): Format {
  const traditional = letterValue !== 'alphabetic' && trimSpace(letterValue) !== 'alphabetic';
  if (traditional && trimSpace(letterValue) !== 'traditional') {
    rejectAttribute('letter-value', letterValue, 'alphabetic or traditional');
  }
  const known = traditional ? traditionalFormats : alphabeticFormats;
  return known.get(format) ?? remember(known, format, (copy) => parseFormat(copy, traditional));
}

function groupingBy(separator: string | undefined, size: string | undefined): Grouping {
  if (separator === undefined || size === undefined) return NO_GROUPING;
  if (!/^[-+]?\d+$/.test(trimSpace(size))) rejectAttribute('grouping-size', size, 'an integer');
  return { size: Math.max(0, Number(size)), separator, irregular: undefined };
}

/** What is added to each number. */
function offsetsBy(startAt: string): Integer[] {
  const starts = splitAtSpace(startAt);
  if (starts.length === 0 || !starts.every((start) => /^-?\d+$/.test(start))) {
    rejectAttribute('start-at', startAt, 'one or more integers');
  }
  return starts.map((start) => addIntegers(integerLiteral(start), -1));
}

function ordinalBy(given: string | undefined): string | undefined {
  return given === undefined || /^(?:|no|false|0)$/.test(trimSpace(given)) ? undefined : trimSpace(given);
}

function languageBy(c: Render3, given: string | undefined): string {
  const lang = given && trimSpace(given);
  if (lang && !isLanguageTag(lang)) rejectAttribute('lang', lang, 'a language, such as en or de-CH');
  return chooseLanguage(c, lang || undefined);
}

function rounded(value: AtomicValue): Integer | undefined {
  if (typeof value === 'number') return value;
  if (rankOf(value) <= DECIMAL) return roundDecimal(exactValue(value), 0, 'half-ceiling').units;
  const number = Math.round(numberOf(value));
  return Number.isFinite(number) ? integerOfDouble(number) : undefined;
}

/** `numbers` are the counts, or the atomized `value`. `backwards` is for a `value` in backwards-compatible mode. */
export function formatNumbers(c: Render3, numbers: Sequence, options: NumberOptions, backwards: boolean): string {
  const { prefix, tokens, suffix } = findFormat(options.format, options.letterValue);
  const grouping = groupingBy(options.groupingSeparator, options.groupingSize);
  const offsets = options.startAt === undefined ? undefined : offsetsBy(options.startAt);
  const ordinal = ordinalBy(options.ordinal);
  const language = languageBy(c, options.lang);
  const given = itemsOf(numbers) as readonly AtomicValue[];
  const values = backwards ? [given[0] ?? boxDouble(NaN)] : given;
  let text = prefix;
  for (let i = 0; i < values.length; i++) {
    const { separator, numbering } = tokens[Math.min(i, tokens.length - 1)];
    if (i > 0) text += separator;
    const value = rounded(values[i]);
    if (value !== undefined && value >= 0) {
      const rebased = offsets === undefined ? value : addIntegers(value, offsets[Math.min(i, offsets.length - 1)]);
      text += writeNumber(rebased, numbering, language, ordinal, grouping);
    } else if (backwards) text += 'NaN';
    else
      raise(
        'XTDE0980',
        `xsl:number is given "${stringOfAtomic(values[i]).slice(0, 60)}", but needs a number from 0 up`,
      );
    c.budget.spend(1);
    c.budget.grown(text);
  }
  return text + suffix;
}
