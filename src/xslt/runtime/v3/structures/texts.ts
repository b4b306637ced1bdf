// unparsed-text() and the related functions (F&O 3.1 §14.6.5).
import { decode } from '../../../../dom/read/decode.js';
import { describeCharacter } from '../../../../dom/read/scanner.js';
import { safeText } from '../../../../proxy/xml-safe.js';
import { raise } from '../../../types/raise.js';
import { EMPTY, type Sequence } from '../../xdm/items.js';
import { heldText } from '../held-files.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';
import { reading, stable, succeeds } from './reading.js';

/** The characters of a resource, among which may be some that XML forbids. */
export function textAt(c: Render3, href: string, base: string | undefined, encoding?: string): string {
  if (href.includes('#')) raise('FOUT1170', `The URI of a text may have no part after #, but is "${href}"`);
  const held = heldText(c, href, base, encoding);
  if (held !== undefined) return held;
  const { environment } = c.job;
  const uri = reading('FOUT1170', () => environment.resolveUri(href, base));
  return stable(c.table<string, string>(`texts in ${encoding}`), uri, () => {
    const { content } = reading('FOUT1170', () => environment.readResource(href, base));
    const { limits, decodeLegacy } = environment;
    c.check();
    return reading('FOUT1190', () => decode(content, { limits, decodeLegacy, encoding, file: uri }, 'text'));
  });
}

function checkedText(c: Render3, href: string, base: string | undefined, encoding: string | undefined): string {
  return stable(c.table<string, string>(`texts from ${base} in ${encoding}`), href, () => {
    const text = textAt(c, href, base, encoding);
    const safe = safeText(text);
    if (safe === text) return text;
    let at = 0;
    while (text[at] === safe[at]) at++;
    raise('FOUT1190', `"${href}" holds the character ${describeCharacter(text.charCodeAt(at))}, which XML forbids`);
  });
}

export function unparsedText(c: Render3, context: StaticContext, href?: string, encoding?: string): string | undefined {
  return href === undefined ? undefined : checkedText(c, href, context.baseUri, encoding);
}

export function unparsedTextLines(c: Render3, context: StaticContext, href?: string, encoding?: string): Sequence {
  const text = unparsedText(c, context, href, encoding);
  if (!text) return EMPTY;
  const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
  if (lines[lines.length - 1] === '') lines.pop();
  c.budget.allowItems(lines.length);
  c.budget.spend(lines.length >> 3);
  return lines;
}

export function isTextAvailable(c: Render3, context: StaticContext, href?: string, encoding?: string): boolean {
  return href !== undefined && succeeds(() => checkedText(c, href, context.baseUri, encoding));
}

/** A stylesheet sees no environment variables, since they often hold secrets. */
export const environmentVariable = (): undefined => undefined;
export const environmentVariables = (): Sequence => EMPTY;

export function loadXqueryModule(): never {
  raise('FOQM0006', 'XQuery modules cannot be loaded. Write the functions with xsl:function');
}
