import type { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import type { Charset } from '../charset.js';
import { flattened, inSlices } from '../flat-text.js';

function replaceMissing(text: string, charset: Charset | undefined, replace: (code: number) => string): string {
  if (charset?.doubtful === undefined) return text;
  return text.replace(charset.doubtful, (found) => (charset.has(found) ? found : replace(found.codePointAt(0)!)));
}

export function withCharacterReferences(markup: string, charset: Charset | undefined, budget?: Budget): string {
  if (charset?.doubtful === undefined) return markup;
  return inSlices(markup, (slice, lengthSoFar) => {
    budget?.allowLength(lengthSoFar);
    return flattened(replaceMissing(slice, charset, (code) => `&#${code};`));
  });
}

/** The first character that the encoding lacks. */
export function firstMissing(text: string, charset: Charset | undefined): string | undefined {
  if (charset?.doubtful === undefined) return undefined;
  for (const [found] of text.matchAll(charset.doubtful)) if (!charset.has(found)) return found;
  return undefined;
}

/** `place` is a subject, such as "A comment". */
export function describeMissing(character: string, encoding: string, place: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `${place} holds U+${code}, which ${encoding} lacks. Use UTF-8`;
}

/** Plain text has no way to spell a character that its encoding lacks (XSLT 1.0 §16.3). */
export function requireEncodable(text: string, charset: Charset | undefined, encoding: string): string {
  const missing = firstMissing(text, charset);
  return missing === undefined ? text : fail('UNENCODABLE_TEXT', describeMissing(missing, encoding, 'The text output'));
}

/** Writes text as CDATA, closing the section around anything that it cannot hold (XSLT 1.0 §16.1). */
export function cdataSection(text: string, charset: Charset | undefined): string {
  const outside = (code: number): string => `]]>&#${code};<![CDATA[`;
  const content = text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', outside(13));
  const sections = `<![CDATA[${replaceMissing(content, charset, outside)}]]>`;
  return sections.replace(/<!\[CDATA\[([^]*?)\]\]>/g, (section, inside) => (inside === '' ? '' : section));
}
