// Looking for a part of a text under a collation (F&O 3.1 §5.5).
import { chargeText } from '../../../../errors/long-text.js';
import { raise } from '../../../types/raise.js';
import { findText } from '../../search.js';
import type { Collation } from '../../xdm/collation.js';
import type { Render3 } from '../render.js';
import { UcaCollation } from './uca-collation.js';

export type Anchor = 'start' | 'end' | undefined;
export type Bounds = readonly [start: number, end: number];

/** The root collation puts it after every other character. */
const HIGHEST = '\uffff';

function findExactly(text: string, part: string, anchor: Anchor): Bounds | undefined {
  const start = anchor === undefined ? findText(text, part) : anchor === 'start' ? 0 : text.length - part.length;
  return start >= 0 && text.startsWith(part, start) ? [start, start + part.length] : undefined;
}

/** Where a match may start or end: never between a letter and its accents. */
function boundaries(c: Render3, text: string): number[] {
  c.budget.allowItems(text.length);
  return [...Array.from(text.matchAll(/^[^]|\P{M}/gu), (match) => match.index), text.length];
}

/** The first match, without the ignored characters around it. */
function findByUca(
  c: Render3,
  text: string,
  part: string,
  collation: UcaCollation,
  anchor: Anchor,
): Bounds | undefined {
  const { compare, primary } = collation;
  if (compare(part, '') === 0) return [0, 0];
  const places = boundaries(c, text);
  for (let first = 0; first < places.length - 1; first++) {
    const start = places[first];
    c.budget.spend(1);
    if (compare(text.slice(start, places[first + 1]), '') === 0) continue;
    // A piece that does not begin the part gets one more letter, since some languages sort a pair such as "ch" as one.
    for (let last = first + 1, misses = 0; last < places.length && misses < 2; last++) {
      const end = places[last];
      const piece = text.slice(start, end);
      c.budget.spend(4 + (piece.length >> 4));
      if (compare(piece, part) === 0 && (anchor !== 'end' || compare(text.slice(end), '') === 0)) return [start, end];
      misses = primary(piece, part) <= 0 && primary(part, piece + HIGHEST) < 0 ? 0 : misses + 1;
    }
    if (anchor === 'start') break;
  }
  return undefined;
}

export function findPart(
  c: Render3,
  text: string,
  part: string,
  collation: Collation | undefined,
  anchor?: Anchor,
): Bounds | undefined {
  chargeText(text.length);
  if (collation === undefined) return findExactly(text, part, anchor);
  // The one other collation has keys that are as long as its texts.
  if (!(collation instanceof UcaCollation)) return findExactly(collation.key(text)!, collation.key(part)!, anchor);
  if (collation.numeric) raise('FOCH0004', 'A collation with numeric=yes cannot look for a part of a text');
  return findByUca(c, text, part, collation, anchor);
}
