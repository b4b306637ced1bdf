import {
  type Escaping,
  IN_ATTRIBUTE,
  IN_HTML_ATTRIBUTE,
  IN_TEXT,
  IN_URI_ATTRIBUTE,
} from '../../../dom/write/escaping.js';
import { CLOSES, HAS_TEXT, OPENS } from '../../../dom/write/layout.js';
import { type Code, js } from './code.js';
import type { FunctionBuilder } from './function-builder.js';
import type { Piece } from './pieces.js';

/** A string is markup as it will stand in the page. */
export type ReadyPart =
  | string
  | { readonly atom: Code; readonly escaping: Escaping; readonly isMarked?: boolean }
  | { readonly when: Code; readonly then: readonly ReadyPart[]; readonly otherwise: readonly ReadyPart[] }
  | { readonly statement: Code };

const NAMES = new Map([
  [IN_TEXT, 'IN_TEXT'],
  [IN_ATTRIBUTE, 'IN_ATTRIBUTE'],
  [IN_HTML_ATTRIBUTE, 'IN_HTML_ATTRIBUTE'],
  [IN_URI_ATTRIBUTE, 'IN_URI_ATTRIBUTE'],
] as const);

export function escaped(piece: Piece, escaping: Escaping): string | { atom: Code; escaping: Escaping } {
  if (typeof piece !== 'string') return { atom: piece.atom, escaping };
  // XSLT 1.0 and 3.0 write these in different ways, so the writer must see them.
  const differs = /[\x7F-\x9F\u2028]/.test(piece) || (escaping === IN_URI_ATTRIBUTE && piece !== piece.normalize());
  return differs ? { atom: js`${piece}`, escaping } : escaping.apply(piece);
}

/** Whether ready markup says where its elements and its text start and end, so that the writer can indent it. */
export const laysOut = (f: FunctionBuilder): boolean => f.decide.laysOut(f.batch.linker.program);

/** One of the marks of a `Layout`, where they are wanted. */
export const mark = (which: string, f: FunctionBuilder): string => (laysOut(f) ? which : '');

/** Text of which a writer that indents must learn. */
export function markedText(piece: Piece, f: FunctionBuilder): ReadyPart {
  const part = escaped(piece, IN_TEXT);
  return typeof part === 'string' ? mark(HAS_TEXT, f) + part : { ...part, isMarked: true };
}

/** The `Markup` to write. `text` is the value that follows, if it is the content of an element. */
function markupToWrite(markup: string, writer: Code, f: FunctionBuilder, text?: Code): Code {
  const isMarked = text !== undefined || [OPENS, CLOSES, HAS_TEXT].some((which) => markup.includes(which));
  if (!isMarked || !laysOut(f)) return markupConstant(markup, f);
  return f.call('laidOut', writer, markupConstant(markup, f, 'Layout'), ...(text ? [text] : []));
}

export function markupConstant(text: string, f: FunctionBuilder, kind: 'Markup' | 'Layout' = 'Markup'): Code {
  return f.batch.constant(js`new ${f.call(kind, text)}`, text.replace(/[^a-z]/gi, '').slice(0, 12) || 'markup');
}

/** Writes the calls for the parts. Each call also writes the markup that precedes its part. */
export function writeReady(parts: readonly ReadyPart[], writer: Code, f: FunctionBuilder): void {
  let markup = '';
  const endMarkup = (): void => {
    if (markup !== '') f.line(js`${writer}.markup(${markupToWrite(markup, writer, f)});`);
  };
  for (const part of parts) {
    if (typeof part === 'string') {
      markup += part;
      continue;
    }
    if ('atom' in part) {
      const before = markupToWrite(markup, writer, f, part.isMarked ? part.atom : undefined);
      f.line(js`${writer}.put(${before}, ${part.atom}, ${f.batch.runtime(NAMES.get(part.escaping)!)});`);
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
