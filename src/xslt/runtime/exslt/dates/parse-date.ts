import { checkPictureLength, failPicture } from '../../format/picture-errors.js';
import { DAY_NAMES, dayFromNumber, dayNumber, MONTH_NAMES } from './calendar.js';
import { offsetText, padded, parseMoment } from './moment.js';

/** What the letters of a pattern have read: numbers as written, and for names their place in the list. */
type Fields = Partial<Record<string, number>>;

/** The zones that RFC 822 names, in hours. */
const ZONES: Fields = {
  Z: 0,
  UT: 0,
  UTC: 0,
  GMT: 0,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
};
const NAMES: Partial<Record<string, readonly string[]>> = { G: ['BC', 'AD'], a: ['AM', 'PM'] };

/** The value of a field at the start of `rest`, and its length. `most` bounds the digits where another number follows. */
function readField(
  letter: string,
  width: number,
  rest: string,
  most: number,
): [value: number, length: number] | undefined {
  if (/[zZX]/.test(letter)) {
    const [found, sign, hours, minutes = 0] = /^(?:GMT|UTC)?([-+])(\d\d?)(?::?(\d\d))?/.exec(rest) ??
      /^[A-Z]{1,3}/.exec(rest) ?? [''];
    const zone = sign === undefined ? ZONES[found]! * 60 : (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes);
    return Number.isNaN(zone) ? undefined : [zone, found.length];
  }
  const names = letter === 'E' ? DAY_NAMES : letter === 'M' && width > 2 ? MONTH_NAMES : NAMES[letter];
  if (names === undefined) {
    const digits = /^\d{1,9}/.exec(rest.slice(0, most))?.[0];
    if (digits === undefined) return undefined;
    // As in POSIX, a year of two digits is one from 1969 to 2068.
    const century = letter === 'y' && width <= 2 && digits.length === 2 ? (+digits < 69 ? 2000 : 1900) : 0;
    return [century + +digits, digits.length];
  }
  const spellings = [...names, ...names.map((name) => name.slice(0, 3))];
  const at = spellings.findIndex((name) => rest.slice(0, name.length).toLowerCase() === name.toLowerCase());
  return at < 0 ? undefined : [(at % names.length) + (letter === 'M' ? 1 : 0), spellings[at].length];
}

function readFields(text: string, pattern: string): Fields | undefined {
  const fields: Fields = {};
  let rest = text;
  for (const { 0: token, 1: quoted, 2: letter, index } of pattern.matchAll(/''|'((?:[^']|'')+)'|([A-Za-z])\2*|[^]/g)) {
    if (token === "'") failPicture(pattern, "has a quote that is not closed. Write '' for an apostrophe");
    if (letter === undefined) {
      const literal = (quoted ?? token).replaceAll("''", "'");
      if (!rest.startsWith(literal)) return undefined;
      rest = rest.slice(literal.length);
      continue;
    }
    if (!'GyMdEDFwWaHkKhmsSzZX'.includes(letter))
      failPicture(pattern, `has the unknown letter ${letter}. Quote plain text`);
    const isJoined =
      /^(?:[ydDFwWHkKhmsS]|MM?(?!M))/.test(pattern.slice(index + token.length)) &&
      !pattern.startsWith('MMM', index + token.length);
    rest = rest.trimStart();
    const field = readField(letter, token.length, rest, isJoined ? token.length : 9);
    if (field === undefined) return undefined;
    fields[letter] = field[0];
    rest = rest.slice(field[1]);
  }
  return rest.trim() === '' ? fields : undefined;
}

function timeText({ H, k, K, h, a = 0, m, s, S }: Fields): string {
  const hour = H ?? (k === 24 ? 0 : k) ?? ((K ?? h) === undefined ? undefined : (K ?? (h === 12 ? 0 : h!)) + 12 * a);
  if ((hour ?? m ?? s) === undefined) return '';
  const fraction = S ? `.${padded(S, 3).replace(/0+$/, '')}` : '';
  return [hour, m, s].map((part) => padded(part ?? 0)).join(':') + fraction;
}

function dayText({ G, y, M, d, D }: Fields, hasTime: boolean): string {
  if (y !== undefined && D !== undefined && d === undefined) {
    const { year, month, day } = dayFromNumber(dayNumber({ year: y, month: 1, day: D }));
    return year === y ? dayText({ G, y, M: month, d: day }, hasTime) : '?';
  }
  if (y === undefined) {
    if (hasTime || (M ?? d) === undefined) return '';
    return `--${M === undefined ? '' : padded(M)}${d === undefined ? '' : `-${padded(d)}`}`;
  }
  const day = d ?? (hasTime ? 1 : undefined);
  const parts = [M ?? (day === undefined ? undefined : 1), day].filter((part) => part !== undefined);
  return [padded(G === 0 ? -y : y, 4), ...parts.map((part) => padded(part))].join('-');
}

/** Reads a text by a pattern of Java's `SimpleDateFormat`, and gives the type of XML Schema that has just its parts. */
export function dateParseDate(text: string, pattern: string): string {
  checkPictureLength(pattern);
  const fields = readFields(text, pattern);
  if (fields === undefined) return '';
  const time = timeText(fields);
  const zone = fields.z ?? fields.Z ?? fields.X;
  const local = [dayText(fields, time !== ''), time].filter(Boolean).join('T');
  const result = local + (zone === undefined ? '' : zone === 0 ? 'Z' : offsetText(zone, ':'));
  return parseMoment(result) === undefined ? '' : result;
}
