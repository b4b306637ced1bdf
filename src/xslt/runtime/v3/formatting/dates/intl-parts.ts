import { remember } from '../../../format/remember.js';

const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** The parts that `Intl` writes for an instant, by their types. The zone is UTC unless `options` name another. */
export function intlParts(
  language: string,
  options: Intl.DateTimeFormatOptions,
  milliseconds: number,
): Partial<Record<Intl.DateTimeFormatPartTypes, string>> {
  const key = `${language} ${JSON.stringify(options)}`;
  const format =
    formats.get(key) ??
    remember(
      formats,
      key,
      () => new Intl.DateTimeFormat(language, { timeZone: 'UTC', calendar: 'gregory', ...options }),
    );
  return Object.fromEntries(format.formatToParts(milliseconds).map(({ type, value }) => [type, value]));
}

/** `Date` reaches this far from 1970. */
export const MAX_INSTANT = 8.64e15;
