import { expandedName, isNcName } from '../../dom/qname.js';
import { fail } from '../../errors/fail.js';
import type { Job } from '../executable.js';
import type { JobOptions } from '../options.js';
import { remember } from './format/remember.js';

function refuse(reason: string): never {
  fail('INVALID_ARGUMENT', reason);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(value instanceof Map) && !Array.isArray(value);
}

/** The expanded form of a name that a caller gives as `local`, `Q{uri}local` or `{uri}local`. */
export function callersName(name: unknown, what: string): string {
  const [, uri = '', local = ''] = (typeof name === 'string' && /^(?:Q?\{([^{}]*)\})?([^]*)$/.exec(name)) || [];
  if (isNcName(local)) return expandedName(uri, local);
  const given = typeof name === 'string' ? `"${name}"` : `a ${typeof name}`;
  refuse(`${what} must be a name, as local or Q{uri}local, and ${given} is none`);
}

export function startOf({ template, mode }: JobOptions): Pick<Job, 'template' | 'mode'> {
  return {
    template: template === undefined ? template : callersName(template, 'template'),
    mode: mode === undefined || mode === '#default' || mode === '#unnamed' ? mode : callersName(mode, 'mode'),
  };
}

export function checkJobOptions(options: JobOptions): void {
  if (typeof options !== 'object' || options === null) refuse('The options must be an object');
  const { params, encoding = '', onDocument, fragment = false, output, baseOutputUri, locale, timeZone } = options;
  if (params !== undefined && params !== null && !isRecord(params)) {
    refuse('params must be a plain object, with a property for each parameter');
  }
  if (typeof encoding !== 'string') refuse("encoding must be a name, such as 'UTF-8'");
  if (onDocument && typeof onDocument !== 'function') refuse('onDocument must be a function');
  if (typeof fragment !== 'boolean') refuse('fragment must be true or false');
  if (options.template !== undefined && options.mode !== undefined) refuse('Give a template or a mode, but not both');
  if (output !== undefined && !(isRecord(output) && Object.values(output).every((each) => typeof each === 'string'))) {
    refuse("output must be an object of strings, such as { indent: 'no' }");
  }
  if (baseOutputUri !== undefined && !(typeof baseOutputUri === 'string' && URL.canParse(baseOutputUri))) {
    refuse("baseOutputUri must be an absolute URI, such as 'file:///out/'");
  }
  if (locale !== undefined && !isKnown('locale', locale)) {
    refuse(`locale must be a BCP 47 tag, such as 'de-DE', and "${String(locale)}" is none`);
  }
  if (timeZone !== undefined && !isKnown('timeZone', timeZone)) {
    refuse(`timeZone must be an IANA zone, such as 'Europe/Berlin', and "${String(timeZone)}" is none`);
  }
}

/** Asking `Intl` takes longer than a small render, and a server passes the same few names again and again. */
const known = { locale: new Map<string, true>(), timeZone: new Map<string, true>() };

function isKnown(option: keyof typeof known, name: unknown): boolean {
  if (typeof name !== 'string') return false;
  try {
    return known[option].get(name) ?? remember(known[option], name, option === 'locale' ? askLocale : askTimeZone);
  } catch {
    return false;
  }
}

function askLocale(locale: string): true {
  Intl.getCanonicalLocales(locale);
  return true;
}

function askTimeZone(timeZone: string): true {
  new Intl.DateTimeFormat('en', { timeZone });
  return true;
}
