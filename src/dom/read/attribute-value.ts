import type { Entities } from './entities.js';
import { Pieces, replaceFlat } from '../flat-text.js';
import { readBuiltInReference, readEntityReference } from './references.js';
import type { Scanner } from './scanner.js';

/** Reads a value in quotes, with references expanded and white space as spaces (XML 1.0 §3.3.3). */
export function readAttributeValue(scanner: Scanner, entities: Entities): string {
  const start = scanner.pos;
  scanner.literal('a value');
  const end = scanner.pos - 1;
  scanner.pos = start + 1;
  const value = expand(scanner, end, entities);
  scanner.pos = end + 1;
  return value;
}

function expand(scanner: Scanner, end: number, entities: Entities): string {
  const { text } = scanner;
  const value = new Pieces();
  while (scanner.pos < end) {
    let pos = scanner.pos;
    let hasBreak = false;
    for (; pos < end; pos++) {
      const code = text.charCodeAt(pos);
      if (code === 38) break;
      if (code === 60) scanner.fail('An attribute value may not hold <. Write &lt;, or close the quote before it', pos);
      if (code < 32) hasBreak = true;
    }
    const plain = text.slice(scanner.pos, pos);
    value.add(hasBreak ? replaceFlat(plain, /[\t\n\r]/, ' ') : plain);
    scanner.pos = pos;
    if (pos < end) value.add(expandReference(scanner, entities));
  }
  return value.text();
}

/** What the reference at the cursor adds to an attribute value. */
export function expandReference(scanner: Scanner, entities: Entities): string {
  const start = scanner.pos;
  const character = readBuiltInReference(scanner);
  if (character !== undefined) return character;
  const entity = entities.require(readEntityReference(scanner), scanner, start);
  if (entity.value === undefined) {
    scanner.fail(`An attribute value may not refer to the external entity ${entity.reference}`, start);
  }
  const value = expand(entities.enter(entity, scanner, start) as Scanner, entity.value.length, entities);
  entities.leave();
  return value;
}

/** The further normalization that applies to attributes of every type except CDATA. */
export function collapseSpaces(value: string): string {
  if (!value.includes(' ')) return value;
  const tokens = new Pieces();
  for (const [token] of value.matchAll(/[^ ]+/g)) tokens.add(` ${token}`);
  return tokens.text().slice(1);
}
