import { type Expression, typeOf } from '../ir/expression.js';
import { type Code, js, sumOf } from './code.js';
import { firstAtom } from './expressions/atoms.js';
import { asNumber, textParts } from './expressions/values.js';
import type { Site } from './site.js';

/** A part of a text that has been evaluated. */
export interface Evaluated {
  /** The name of an `Atom` or of `undefined`, for a writer that prints numbers itself and replaces what XML forbids. */
  readonly atom: Code;
  /** The same as a string, for all others. */
  readonly text: Code;
}

/** A string is known at compile time. */
export type Piece = string | Evaluated;

export function ofString(text: Code): Evaluated {
  return { atom: text, text };
}

/** The string value in pieces, each evaluated now. `toPrint` says that they will mostly go to a writer as atoms. */
export function evaluatedPieces(value: Expression, at: Site, toPrint: boolean): Piece[] {
  const { f } = at;
  return (value.type === 'concat' ? value.parts : [value]).map((part) => {
    const type = typeOf(part);
    if (toPrint && (type === 'node-set' || part.type === 'atom-text')) {
      const atom = f.constant(
        part.type === 'atom-text' ? f.sequences.printed(part.atom, at) : firstAtom(part, at, true),
        'atom',
      );
      const text = f.call('atomText', atom);
      return { atom, text: f.batch.linker.options.forModels ? f.call('safeText', text) : text };
    }
    if (toPrint && type === 'number' && part.type !== 'literal') {
      const atom = f.constant(asNumber(part, at), 'number');
      return { atom, text: f.call('numberToString', atom) };
    }
    const [text] = textParts(part, at);
    return typeof text === 'string' ? text : ofString(f.constant(text, 'text'));
  });
}

export function textOf(pieces: readonly Piece[]): Code {
  return sumOf(pieces.map((piece) => (typeof piece === 'string' ? piece : piece.text)));
}

export function isEmpty(piece: Piece): Code {
  return typeof piece === 'string' ? js`${piece === ''}` : js`(${piece.atom} ?? "") === ""`;
}
