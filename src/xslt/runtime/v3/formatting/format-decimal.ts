// `format-number` (F&O 3.1 §4.7.5).
import { numberToString } from '../../../../dom/number-to-string.js';
import { raise } from '../../../types/raise.js';
import { inFamily } from '../../format/digits.js';
import { remember } from '../../format/remember.js';
import { roundDecimal } from '../../xdm/decimal-arithmetic.js';
import { bigTen, Decimal, readDecimal, TENS } from '../../xdm/decimal.js';
import { shortestFloat } from '../../xdm/double.js';
import type { AtomicValue, Integer } from '../../xdm/items.js';
import { exactValue } from '../../xdm/numeric.js';
import { givenKey } from '../given-names.js';
import type { DecimalSymbols, StaticContext } from '../static-context.js';
import { type DecimalPicture, parseDecimalPicture, type Subpicture } from './decimal-picture.js';
import { withFractionGrouping, withGrouping } from './grouping.js';

const DEFAULT_SYMBOLS: DecimalSymbols = {};
const pictures = /* @__PURE__ */ new WeakMap<DecimalSymbols, Map<string, DecimalPicture>>();

function findSymbols({ decimalFormats, namespaces }: StaticContext, name: string): DecimalSymbols {
  const key = /^\w+$/.test(name) && Object.hasOwn(decimalFormats, name) ? name : givenKey(name, namespaces, 'FODF1280');
  if (Object.hasOwn(decimalFormats, key)) return decimalFormats[key];
  raise('FODF1280', `format-number() is given the name "${name}", which no xsl:decimal-format has`);
}

function addPicture(text: string, symbols: DecimalSymbols): DecimalPicture {
  const known = pictures.get(symbols) ?? new Map<string, DecimalPicture>();
  pictures.set(symbols, known);
  return remember(known, text, (copy) => parseDecimalPicture(copy, symbols));
}

/** Writes `units / 10 ** scale`, which is rounded and not negative. */
function layOut(units: Integer, scale: number, part: Subpicture, picture: DecimalPicture): string {
  let digits = units === 0 ? '' : `${units}`;
  if (digits.length < scale + part.minInteger) digits = digits.padStart(scale + part.minInteger, '0');
  const point = digits.length - scale;
  const integer = withGrouping(digits.slice(0, point), picture.zero, part.grouping);
  let end = digits.length;
  while (end > point + part.minFraction && digits.charCodeAt(end - 1) === 48) end--;
  let fraction = digits.slice(point, end);
  if (fraction.length < part.minFraction) fraction = fraction.padEnd(part.minFraction, '0');
  if (fraction === '') return integer;
  return integer + picture.point + withFractionGrouping(fraction, picture.zero, part.fractionSeparators);
}

/** Multiplies by a power of ten. */
function shifted({ units, scale }: Decimal, places: number): Decimal {
  return places <= scale ? new Decimal(units, scale - places) : new Decimal(BigInt(units) * bigTen(places - scale), 0);
}

function formatExact(size: Decimal, part: Subpicture, picture: DecimalPicture): string {
  const isScaled = part.minExponent > 0 && size.units > 0;
  const exponent = isScaled ? `${size.units}`.length - size.scale - part.scalingFactor : 0;
  const { units, scale } = roundDecimal(
    exponent === 0 ? size : shifted(size, -exponent),
    part.maxFraction,
    'half-even',
  );
  const mantissa = layOut(units > 0 ? units : 0, scale, part, picture);
  if (part.minExponent === 0) return mantissa;
  const digits = inFamily(`${Math.abs(exponent)}`.padStart(part.minExponent, '0'), picture.zero);
  return mantissa + picture.exponent + (exponent < 0 ? picture.minus : '') + digits;
}

/** It is rounded as the shortest decimal that stands for it. */
function formatDouble(size: number, part: Subpicture, picture: DecimalPicture): string {
  if (size === Infinity) return picture.infinity;
  // Well away from a half, the error of this product cannot change which way it is rounded.
  const scaled = size * TENS[part.maxFraction];
  const units = Math.round(scaled);
  if (scaled < 1e12 && Math.abs(scaled - units) < 0.499 && part.minExponent === 0) {
    return layOut(units, part.maxFraction, part, picture);
  }
  return formatExact(readDecimal(numberToString(size))!, part, picture);
}

export function formatNumeric(
  context: StaticContext,
  value: AtomicValue | undefined,
  text: string,
  name?: string,
): string {
  const symbols = name === undefined ? (context.decimalFormats[''] ?? DEFAULT_SYMBOLS) : findSymbols(context, name);
  const picture = pictures.get(symbols)?.get(text) ?? addPicture(text, symbols);
  if (value === undefined) return picture.nan;
  if (typeof value === 'object' && (value.type === 'double' || value.type === 'float')) {
    const number = value.value as number;
    if (Number.isNaN(number)) return picture.nan;
    const part = number < 0 || Object.is(number, -0) ? picture.negative : picture.positive;
    const size = Math.abs(number) * TENS[part.shift];
    return (
      part.prefix +
      formatDouble(value.type === 'float' ? shortestFloat(Math.fround(size)) : size, part, picture) +
      part.suffix
    );
  }
  const exact = exactValue(value);
  const part = exact.units < 0 ? picture.negative : picture.positive;
  const size = exact.units < 0 ? new Decimal(-exact.units, exact.scale) : exact;
  return part.prefix + formatExact(part.shift === 0 ? size : shifted(size, part.shift), part, picture) + part.suffix;
}
