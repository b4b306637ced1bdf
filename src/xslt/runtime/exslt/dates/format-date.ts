import { checkPictureLength, failPicture } from '../../format/picture-errors.js';
import { DAY_NAMES, dayInYear, MONTH_NAMES, weekday, weekInMonth, weekInYear } from './calendar.js';
import { DATE, DAY, type Moment, MONTH, offsetText, padded, parseMoment, TIME, writtenYear, YEAR } from './moment.js';

/** The parts that a letter needs, and its text or its number. `width` is how often the letter is repeated. */
type Field = [parts: number, write: (moment: Moment, width: number) => string | number];

const named = (name: string, width: number): string => (width > 3 ? name : name.slice(0, 3));

const FIELDS: Record<string, Field | undefined> = {
  G: [YEAR, ({ year }) => (year > 0 ? 'AD' : 'BC')],
  y: [YEAR, (moment, width) => Math.abs(writtenYear(moment)) % (width === 2 ? 100 : Infinity)],
  M: [MONTH, ({ month }, width) => (width > 2 ? named(MONTH_NAMES[month - 1], width) : month)],
  d: [DAY, ({ day }) => day],
  E: [DATE, (moment, width) => named(DAY_NAMES[weekday(moment)], width)],
  D: [DATE, dayInYear],
  F: [DATE, ({ day }) => Math.ceil(day / 7)],
  w: [DATE, weekInYear],
  W: [DATE, weekInMonth],
  a: [TIME, ({ hour }) => (hour < 12 ? 'AM' : 'PM')],
  H: [TIME, ({ hour }) => hour],
  k: [TIME, ({ hour }) => hour || 24],
  K: [TIME, ({ hour }) => hour % 12],
  h: [TIME, ({ hour }) => hour % 12 || 12],
  m: [TIME, ({ minute }) => minute],
  s: [TIME, ({ second }) => Math.floor(second)],
  S: [TIME, ({ second }) => Math.floor(Math.round(second * 1e6) / 1000) % 1000],
  z: [0, ({ zone }) => (zone === undefined ? '' : zone === 0 ? 'GMT' : `GMT${offsetText(zone, ':')}`)],
  Z: [0, ({ zone }) => (zone === undefined ? '' : offsetText(zone, ''))],
};

/** `pattern` is that of Java's `SimpleDateFormat`. The time is shown in its own zone, and names are English. */
export function dateFormatDate(text: string, pattern: string): string {
  checkPictureLength(pattern);
  const moment = parseMoment(text);
  if (moment === undefined) return '';
  // EXSLT fills up a date that is cut short on the right, and leaves out what any other lacks.
  const parts = moment.parts & YEAR ? DATE | TIME : moment.parts;
  return pattern.replace(/''|'((?:[^']|'')+)'|([A-Za-z])\2*|'/g, (token, quoted?: string, letter?: string) => {
    if (token === "'") failPicture(pattern, "has a quote that is not closed. Write '' for an apostrophe");
    if (letter === undefined) return (quoted ?? token).replaceAll("''", "'");
    const [needs, write] = FIELDS[letter] ?? failPicture(pattern, `has the unknown letter ${letter}. Quote plain text`);
    const value = (parts & needs) === needs ? write(moment, token.length) : '';
    return typeof value === 'string' ? value : padded(value, token.length);
  });
}
