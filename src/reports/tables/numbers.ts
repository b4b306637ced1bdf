/** A value of a spreadsheet, with the format that shows it. */
export interface Formatted<Value> {
  readonly value: Value;
  readonly format?: string;
}

export interface Separators {
  readonly group: string;
  readonly decimal: string;
}

/** A spreadsheet keeps no more, and would turn the rest into zeros. */
const MOST_DIGITS = 15;
/** A longer row of bare digits is an identifier, such as a bar code. A spreadsheet would show it as 1.23457E+11. */
const MOST_BARE_DIGITS = 11;

const PLAIN = /^-?(?:0|[1-9]\d*)(?:\.(\d+))?$/;
const AMOUNT =
  /^(?<sign>-?)(?<before>(?:[A-Z]{0,2}\p{Sc} ?)?)(?<inner>-?)(?<digits>\d(?:[\d.,'’ ]*\d)?)(?<after>(?: ?[%\p{Sc}])?)$/u;

const digitCount = (text: string): number => text.replace(/\D/g, '').replace(/^0+/, '').length;
const withPlainSpaces = (text: string): string => text.replace(/[\u00A0\u202F]/g, ' ');
const quoted = (text: string): string => (text === '' ? '' : `"${text}"`);

export function separatorsOf(locale: string | undefined): Separators {
  try {
    const parts = new Intl.NumberFormat([locale ?? 'en', 'en'], { numberingSystem: 'latn' }).formatToParts(1234567.5);
    const part = (type: string): string => withPlainSpaces(parts.find((found) => found.type === type)!.value);
    return { group: part('group'), decimal: part('decimal') };
  } catch {
    // The attribute `lang` of a page can hold anything.
    return { group: ',', decimal: '.' };
  }
}

/** A number that the page gives for programs. It is meant as a number, so it may be rounded. */
export function readGivenNumber(text: string): number | undefined {
  const isNumber = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
  return isNumber && (/[.e]/i.test(text) || digitCount(text) <= MOST_DIGITS) ? Number(text) : undefined;
}

/** A number as XPath writes it. */
function readPlain(text: string): Formatted<number> | undefined {
  const match = PLAIN.exec(text);
  if (match === null) return undefined;
  const [value, fraction] = [Number(text), match[1]];
  if (fraction === undefined) return digitCount(text) <= MOST_BARE_DIGITS ? { value } : undefined;
  // The sum 0.30000000000000004 has more digits than are kept, but it is a double exactly as written.
  if (digitCount(text) > MOST_DIGITS) return String(value) === text ? { value } : undefined;
  return { value, format: `0.${'0'.repeat(Math.min(fraction.length, 30))}` };
}

/** A number as people write it in one locale: in groups, and perhaps with a currency or a per cent sign. */
function readAmount(text: string, { group, decimal }: Separators): Formatted<number> | undefined {
  const { sign, before, inner, digits, after } = AMOUNT.exec(text)?.groups ?? {};
  if (digits === undefined || (sign && inner) || digitCount(digits) > MOST_DIGITS) return undefined;
  const [whole, fraction = '', extra] = digits.split(decimal);
  const groups = whole.split(group);
  const isGrouped = groups.length > 1;
  // India has groups of two before the last one.
  const shape = isGrouped ? /^[1-9]\d{0,2}(?:(?:_\d{3})+|(?:_\d\d)+_\d{3})$/ : /^(?:0|[1-9]\d*)$/;
  if (extra !== undefined || !shape.test(groups.join('_')) || !/^\d{0,30}$/.test(fraction)) return undefined;
  if (!isGrouped && fraction === '' && before + after === '') return undefined;
  const isShare = after.endsWith('%');
  const picture =
    (isGrouped || (before + after !== '' && !isShare) ? '#,##0' : '0') +
    (fraction && `.${'0'.repeat(fraction.length)}`);
  return {
    value: Number(`${sign}${inner}${groups.join('')}.${fraction}0${isShare ? 'e-2' : ''}`),
    format: quoted(before) + picture + (isShare ? '%' : quoted(after)),
  };
}

/**
 * The number that a cell shows. Text that can be read in two ways, as `1.234` can in German, is not taken as a number.
 */
export function readShownNumber(shown: string, separators: Separators): Formatted<number> | undefined {
  if (shown.length > 64) return undefined;
  const text = withPlainSpaces(shown).replace('\u2212', '-');
  const [plain, amount] = [readPlain(text), readAmount(text, separators)];
  return plain && amount && plain.value !== amount.value ? undefined : (plain ?? amount);
}
