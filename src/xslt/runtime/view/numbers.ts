import { trimSpace } from '../../../dom/white-space.js';
import { remember } from '../format/remember.js';
import type { Render } from '../render.js';
import { rejectArgument } from './arguments.js';

const NUMERAL = /^(?:[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?|INF|Infinity)|NaN)$/;

const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

/** `options` are made only for a `style` that is new. */
function format(
  c: Render,
  name: string,
  given: string,
  style: string,
  options: () => Intl.NumberFormatOptions,
): string {
  const locale = c.job.options.locale ?? 'en';
  const key = `${name} ${locale} ${style}`;
  const known = formats.get(key) ?? remember(formats, key, () => new Intl.NumberFormat([locale, 'en'], options()));
  const text = trimSpace(given);
  if (text === '') return '';
  if (text.length > 1000 || !NUMERAL.test(text)) rejectArgument(name, text, 'a number, such as 1234.5');
  // A number is quicker, but only as text does one with more digits stay exact.
  return known.format(text.length > 15 ? (text as `${number}`) : Number(text.replace('INF', 'Infinity')));
}

/** With `digits`, there are exactly that many after the point. */
export function viewNumber(c: Render, value: string, digits?: string): string {
  return format(c, 'number', value, digits === undefined ? '' : `.${digits}`, () => {
    const places = digits === undefined ? undefined : Number(digits);
    if (digits !== undefined && !/^(?:1?\d|20)$/.test(digits)) rejectArgument('number', digits, 'from 0 to 20 digits');
    return { minimumFractionDigits: places, maximumFractionDigits: places, signDisplay: 'negative' };
  });
}

export function viewMoney(c: Render, value: string, code: string): string {
  const currency = trimSpace(code);
  // A row without an amount often has no currency either.
  if (currency === '' && trimSpace(value) === '') return '';
  return format(c, 'money', value, currency, () => {
    if (!/^[A-Za-z]{3}$/.test(currency)) rejectArgument('money', currency, 'the code of a currency, such as EUR');
    return { style: 'currency', currency, signDisplay: 'negative' };
  });
}
