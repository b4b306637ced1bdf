import { numberToString } from '../../../dom/number-to-string.js';
import type { DecimalFormat } from './decimal-format.js';
import { grouped, inFamily } from './digits.js';
import { parsePicture, type Picture } from './picture.js';
import { remember } from './remember.js';

const pictures = new WeakMap<DecimalFormat, Map<string, Picture>>();
let lastText: string | undefined;
let lastFormat: DecimalFormat | undefined;
let lastPicture: Picture;

function findPicture(text: string, format: DecimalFormat): Picture {
  let known = pictures.get(format);
  if (known === undefined) pictures.set(format, (known = new Map()));
  lastPicture = known.get(text) ?? remember(known, text, (copy) => parsePicture(copy, format));
  lastText = text;
  lastFormat = format;
  return lastPicture;
}

/** The digits before and after the point, for a number that cannot be scaled to an exact integer. */
function longDigits(size: number, places: number): [integer: string, fraction: string] {
  const [integer, fraction = ''] = numberToString(size).split('.');
  if (fraction.length <= places) return [integer, fraction];
  const rounded = BigInt(integer + fraction.slice(0, places)) + (fraction[places] >= '5' ? 1n : 0n);
  const digits = `${rounded}`.padStart(places + 1, '0');
  return [digits.slice(0, digits.length - places), digits.slice(digits.length - places)];
}

function layOut(integer: string, fraction: string, picture: Picture, format: DecimalFormat): string {
  const { minInteger, minFraction, zero } = picture;
  let end = fraction.length;
  while (end > minFraction && fraction.charCodeAt(end - 1) === 48) end--;
  if (end < fraction.length) fraction = fraction.slice(0, end);
  else if (end < minFraction) fraction = fraction.padEnd(minFraction, '0');
  if (integer.length < minInteger) integer = integer.padStart(minInteger, '0');
  else if (minInteger === 0 && minFraction > 0 && integer === '0') integer = '';
  const whole = grouped(integer, zero, picture.groupSize, format.groupingSeparator);
  return fraction === '' && !picture.bareSeparator ? whole : whole + format.decimalSeparator + inFamily(fraction, zero);
}

function formatSize(size: number, picture: Picture, format: DecimalFormat): string {
  if (size === Infinity) return format.infinity;
  const { scale, maxFraction } = picture;
  // Halves go up, judged after scaling, as in libxslt.
  const units = Math.floor(size * scale + 0.5);
  if (!(units < 1e15 && scale <= 1e15)) return layOut(...longDigits(size, maxFraction), picture, format);
  const integer = Math.floor(units / scale);
  // Adding the scale keeps the leading zeros of the fraction.
  const fraction = maxFraction === 0 ? '' : `${units - integer * scale + scale}`.slice(1);
  return layOut(`${integer}`, fraction, picture, format);
}

/** `format-number` (XSLT 1.0 §12.3). */
export function formatNumber(value: number, picture: string, format: DecimalFormat): string {
  const parsed = picture === lastText && format === lastFormat ? lastPicture : findPicture(picture, format);
  if (Number.isNaN(value)) return format.nan;
  const { prefix, suffix, multiplier } = value < 0 ? parsed.negative : parsed.positive;
  return prefix + formatSize(Math.abs(value) * multiplier, parsed, format) + suffix;
}
