// Time zones in the pictures of dates (F&O 3.1 §9.8.4.6).
import { inFamily } from '../../../format/digits.js';
import { remember } from '../../../format/remember.js';
import { intlParts } from './intl-parts.js';
import type { Marker } from './picture.js';

/** An IANA zone at an instant. */
export interface Place {
  readonly timeZone: string;
  readonly instant: number;
}

/** For a value with no place, by minutes east of UTC. */
const CONVENTIONAL_NAMES: Readonly<Record<number, string>> = {
  '-600': 'HST',
  '-540': 'AKST',
  '-480': 'PST',
  '-420': 'MST',
  '-360': 'CST',
  '-300': 'EST',
  '-240': 'AST',
  0: 'GMT',
  60: 'CET',
  120: 'EET',
  330: 'IST',
  540: 'JST',
};

const zones = /* @__PURE__ */ new Map<string, boolean>();

function isInIntl(timeZone: string): boolean {
  try {
    return intlParts('en', { timeZone }, 0).year !== undefined;
  } catch {
    return false;
  }
}

/** A place can also be the code of a country, such as `GB`, which names no one zone. */
export function isZoneName(place: string): boolean {
  return place.length > 2 && (zones.get(place) ?? remember(zones, place, isInIntl));
}

function zoneName(offset: number, place: Place | undefined, language: string): string | undefined {
  if (place === undefined) return CONVENTIONAL_NAMES[offset];
  // A locale has abbreviations only for the zones that its readers know.
  for (const locale of [language, 'en-US', 'en-GB', 'en-AU', 'en-IN']) {
    const { timeZoneName } = intlParts(locale, { timeZone: place.timeZone, timeZoneName: 'short' }, place.instant);
    if (!/[-+−]/.test(timeZoneName!)) return timeZoneName;
  }
  return undefined;
}

function inDigits(offset: number, { component, pattern, modifier }: Marker): string {
  if (offset === 0 && modifier === 't') return 'Z';
  const { zero = 48, required = 4, digits = 4, separators = new Map([[2, ':']]) } = pattern ?? {};
  const [position = 2, separator = digits > 2 ? '' : ':'] = [...separators][0] ?? [];
  const isHoursAlone = separators.size === 0 && digits <= 2;
  const hours = `${Math.floor(Math.abs(offset) / 60)}`.padStart(isHoursAlone ? required : required - position, '0');
  const minutes = `${Math.abs(offset) % 60}`.padStart(2, '0');
  const start = (component === 'z' ? 'GMT' : '') + (offset < 0 ? '-' : '+') + inFamily(hours, zero);
  return isHoursAlone && minutes === '00' ? start : start + separator + inFamily(minutes, zero);
}

export function formatZone(
  offset: number | undefined,
  marker: Marker,
  place: Place | undefined,
  language: string,
): string {
  if (offset === undefined) return marker.token === 'Z' ? 'J' : '';
  let name;
  if (marker.token === 'Z') name = 'YXWVUTSRQPONZABCDEFGHIKLM'[offset / 60 + 12];
  else if (marker.isName) name = zoneName(offset, place, language);
  return ((marker.token === 'n' ? name?.toLowerCase() : name) ?? inDigits(offset, marker)).padEnd(marker.minWidth);
}
