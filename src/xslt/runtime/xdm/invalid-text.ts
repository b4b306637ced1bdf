import type { AtomicOrUnion } from '../../types/atomic-types.js';
import { raise } from '../../types/raise.js';

const EXAMPLES: Partial<Record<AtomicOrUnion, string>> = {
  boolean: 'true, false, 1 or 0',
  double: '12.5 or 1.25e1',
  float: '12.5 or 1.25e1',
  decimal: '-1234.5',
  integer: '-1234',
  dateTime: '2024-12-31T23:59:00',
  dateTimeStamp: '2024-12-31T23:59:00Z',
  date: '2024-12-31',
  time: '23:59:00',
  gYearMonth: '2024-12',
  gYear: '2024',
  gMonthDay: '--12-31',
  gMonth: '--12',
  gDay: '---31',
  duration: 'P1Y2M3DT4H5M6S',
  yearMonthDuration: 'P1Y2M',
  dayTimeDuration: 'P3DT4H5M6S',
};

/** A user's text for a message, cut short if it is long. */
export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

export function invalidText(text: string, type: AtomicOrUnion): never {
  const example = EXAMPLES[type];
  const subject = text === '' ? 'An empty string' : quoted(text);
  raise('FORG0001', `${subject} is not a valid xs:${type}${example ? `, which is written like ${example}` : ''}`);
}
