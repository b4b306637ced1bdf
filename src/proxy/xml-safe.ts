import { flattened, inSlices } from '../dom/flat-text.js';
import { isNcName } from '../dom/qname.js';
import { chargeText } from '../errors/long-text.js';

/* eslint-disable no-control-regex -- these are the characters that XML 1.0 §2.2 forbids */
const DOUBTFUL = /[\0-\x08\v\f\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/;
const FORBIDDEN = /[\0-\x08\v\f\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/gu;
/* eslint-enable no-control-regex */

/** Below this length a loop beats the fixed cost of a regular expression. */
const SHORT = 24;

/** The text with U+FFFD for each character that XML forbids, lone surrogates too. */
export function safeText(text: string): string {
  if (text.length <= SHORT) {
    let i = 0;
    // One unsigned comparison passes U+0020 to U+D7FF.
    while (i < text.length && (text.charCodeAt(i) - 0x20) >>> 0 < 0xd7e0) i++;
    if (i === text.length) return text;
  }
  chargeText(text.length);
  return DOUBTFUL.test(text) ? inSlices(text, withoutForbidden) : text;
}

function withoutForbidden(slice: string): string {
  chargeText(slice.length);
  return flattened(slice.replace(FORBIDDEN, '\uFFFD'));
}

function escapeCharacter(character: string): string {
  const digits = character.codePointAt(0)!.toString(16).toUpperCase();
  return `_x${digits.padStart(digits.length > 4 ? 6 : 4, '0')}_`;
}

/** A name without a colon as it is, and any other text escaped to one as in SQL/XML. */
export function safeName(text: string): string {
  if (isNcName(text)) return text;
  let start = 0;
  const escape = (character: string, at: number): string => {
    const isKept =
      character === '_' ? text[start + at + 1] !== 'x' : isNcName(start + at === 0 ? character : `a${character}`);
    return isKept ? character : escapeCharacter(character);
  };
  const escaped = inSlices(text, (slice) => {
    chargeText(slice.length);
    const changed = flattened(slice.replace(/[^A-Za-z]/gu, escape));
    start += slice.length;
    return changed;
  });
  return escaped || '_';
}
