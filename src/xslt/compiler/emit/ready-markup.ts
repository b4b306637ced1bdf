import {
  type Escaping,
  IN_ATTRIBUTE,
  IN_HTML_ATTRIBUTE,
  IN_TEXT,
  IN_URI_ATTRIBUTE,
} from '../../../dom/write/escaping.js';
import { type Code, js } from './code.js';
import type { FunctionBuilder } from './function-builder.js';
import type { Piece } from './pieces.js';

/** A string is markup as it will stand in the page. */
export type ReadyPart =
  | string
  | { readonly atom: Code; readonly escaping: Escaping }
  | { readonly when: Code; readonly then: readonly ReadyPart[]; readonly otherwise: readonly ReadyPart[] }
  | { readonly statement: Code };

const NAMES = new Map([
  [IN_TEXT, 'IN_TEXT'],
  [IN_ATTRIBUTE, 'IN_ATTRIBUTE'],
  [IN_HTML_ATTRIBUTE, 'IN_HTML_ATTRIBUTE'],
  [IN_URI_ATTRIBUTE, 'IN_URI_ATTRIBUTE'],
] as const);

export function escaped(piece: Piece, escaping: Escaping): ReadyPart {
  if (typeof piece !== 'string') return { atom: piece.atom, escaping };
  // XSLT 1.0 and 3.0 write these in different ways, so the writer must see them.
  const differs = /[\x7F-\x9F\u2028]/.test(piece) || (escaping === IN_URI_ATTRIBUTE && piece !== piece.normalize());
  return differs ? { atom: js`${piece}`, escaping } : escaping.apply(piece);
}

export function markupConstant(text: string, f: FunctionBuilder): Code {
  return f.batch.constant(js`new ${f.call('Markup', text)}`, text.replace(/[^a-z]/gi, '').slice(0, 12) || 'markup');
}

/** Writes the calls for the parts, each of which takes the markup before it along. */
export function writeReady(parts: readonly ReadyPart[], writer: Code, f: FunctionBuilder): void {
  let markup = '';
  const endMarkup = (): void => {
    if (markup !== '') f.line(js`${writer}.markup(${markupConstant(markup, f)});`);
  };
  for (const part of parts) {
    if (typeof part === 'string') {
      markup += part;
      continue;
    }
    if ('atom' in part) {
      f.line(
        js`${writer}.put(${markupConstant(markup, f)}, ${part.atom}, ${f.batch.runtime(NAMES.get(part.escaping)!)});`,
      );
    } else if ('when' in part) {
      f.block(js`if (${part.when})`, () => writeReady([markup, ...part.then], writer, f));
      f.block(js`else`, () => writeReady([markup, ...part.otherwise], writer, f));
    } else {
      endMarkup();
      f.line(part.statement);
    }
    markup = '';
  }
  endMarkup();
}
