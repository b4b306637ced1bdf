import { remember } from '../../format/remember.js';
import type { Render3 } from '../render.js';

const supported = /* @__PURE__ */ new Map<string, boolean>();

export function isLanguageTag(text: string): boolean {
  return text.length < 100 && /^[A-Za-z]{1,8}(?:-[A-Za-z\d]{1,8})*$/.test(text);
}

function isInIntl(language: string): boolean {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(language).length > 0;
  } catch {
    return false;
  }
}

/** English is written without `Intl`, which takes milliseconds to start. */
export function isEnglish(language: string): boolean {
  return language === 'en' || /^en(?:-|$)/i.test(language);
}

export function isKnownLanguage(language: string): boolean {
  return (
    isEnglish(language) ||
    (isLanguageTag(language) && (supported.get(language) ?? remember(supported, language, isInIntl)))
  );
}

/** The language that is asked for, or else that of the render, or else English. */
export function chooseLanguage(c: Render3, given: string | undefined): string {
  if (given !== undefined && isKnownLanguage(given)) return given;
  const { locale } = c.job.options;
  return locale !== undefined && isKnownLanguage(locale) ? locale : 'en';
}

/** Words or a name in the case that the token `w`, `W` or `Ww` asks for, or `n`, `N` or `Nn`. */
export function inCase(text: string, token: string, language: string): string {
  const isPlain = isEnglish(language);
  const upper = (part: string): string => (isPlain ? part.toUpperCase() : part.toLocaleUpperCase(language));
  if (token.length === 2) return text.replace(/(?<=^|[ .-])(?!(?:and|et) )./g, upper);
  return token < 'a' ? upper(text) : isPlain ? text.toLowerCase() : text.toLocaleLowerCase(language);
}
