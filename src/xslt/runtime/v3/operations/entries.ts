// How a transformation starts (XSLT 3.0 §2.3).
import { raise, type W3cCode } from '../../../types/raise.js';
import type { ItemType, SequenceType } from '../../../types/sequence-type.js';
import { isNode, itemsOf, type Sequence } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import { withAccumulators } from './accumulators.js';
import { checkContextItem } from './paths.js';

type Part = 'template' | 'mode' | 'function';

export function startsAsUsual({ entry }: Render3): boolean {
  return entry.template === undefined && entry.mode === undefined && entry.function === undefined;
}

export const entryName = ({ entry }: Render3, part: Part): string | undefined => entry[part];

export function refuseEntry({ entry }: Render3, part: Part, code: W3cCode): never {
  const name = entry[part]!.replace(/#(\d+)$/, ' with $1 parameters').replace(
    '{http://www.w3.org/1999/XSL/Transform}',
    'xsl:',
  );
  const cure =
    part === 'function'
      ? '. It must have visibility="public"'
      : name.startsWith('xsl:')
        ? '. Give a source, or name a template'
        : '';
  raise(code, `There is no public ${part} ${name} to start with${cure}`);
}

export function initialSelection(c: Render3, accumulators?: readonly string[]): Sequence {
  const selection = c.entry.selection ?? raise('XTDE0044', 'A mode needs a source to apply it to');
  if (accumulators !== undefined)
    for (const item of itemsOf(selection)) if (isNode(item)) withAccumulators(c, item, accumulators);
  return selection;
}

export const initialParameter = ({ entry }: Render3, key: string): Sequence | undefined => entry.params?.get(key);
export const initialArgument = (c: Render3, place: number, type: SequenceType): Sequence =>
  c.entry.argument!(c, place, type);

export function checkGlobalContextItem(c: Render3, use: string | undefined, type: ItemType = { type: 'item' }): void {
  if (use === 'absent') c.contextItem = undefined;
  else checkContextItem(c.contextItem, type, use === 'required', 'XTTE0590', 'XTDE3086');
}
