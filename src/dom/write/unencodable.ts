import type { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import type { Charset } from '../charset.js';
import { inSlices } from '../flat-text.js';

function replaceMissing(text: string, charset: Charset | undefined, replace: (code: number) => string): string {
  if (charset?.doubtful === undefined) return text;
  return text.replace(charset.doubtful, (found) => (charset.has(found) ? found : replace(found.codePointAt(0)!)));
}

export function withCharacterReferences(markup: string, charset: Charset | undefined, budget?: Budget): string {
  if (charset?.doubtful === undefined) return markup;
  return inSlices(markup, (slice, lengthSoFar) => {
    budget?.allowLength(lengthSoFar);
    return replaceMissing(slice, charset, (code) => `&#${code};`);
  });
}

/** Plain text has no way to spell a character that its encoding lacks (XSLT 1.0 §16.3). */
export function requireEncodable(text: string, charset: Charset | undefined, encoding: string): string {
  return replaceMissing(text, charset, (code) => {
    const character = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    fail('UNENCODABLE_TEXT', `The text output holds ${character}, which ${encoding} lacks. Use UTF-8`);
  });
}

/** A section must be left for what it cannot hold (XSLT 1.0 §16.1). */
export function cdataSection(text: string, charset: Charset | undefined): string {
  const outside = (code: number): string => `]]>&#${code};<![CDATA[`;
  const content = text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', outside(13));
  const sections = `<![CDATA[${replaceMissing(content, charset, outside)}]]>`;
  return sections.replace(/<!\[CDATA\[([^]*?)\]\]>/g, (section, inside) => (inside === '' ? '' : section));
}
