import { isKnownCollation } from '../../../../runtime/v3/collations.js';
import { refuse } from '../../../load/v3/refuse.js';
import { resolveAgainst } from '../../../load/v3/standard-attributes.js';
import type { CheckedElement } from '../checked-element.js';
import { type Declaration, whereIs } from './precedence.js';

/** The declarations of one key, which must agree on how values compare (XSLT 3.0 §20.2.1). */
export function keyOf(group: readonly Declaration[]): CheckedElement[] {
  const elements = group.map(({ element }) => element);
  const [first] = elements;
  for (const element of elements) {
    const differs = (code: `XTSE${string}`, what: string): never =>
      refuse(element, code, `The key "${element.text('name')}" has another ${what} at ${whereIs(first)}`);
    if (collationOf(element) !== collationOf(first)) differs('XTSE1220', 'collation');
    if (!element.flag('composite') !== !first.flag('composite')) differs('XTSE1222', 'value of "composite"');
  }
  return elements;
}

function collationOf(element: CheckedElement): string {
  const given = element.text('collation');
  if (given === undefined) return element.surroundings.collation;
  const uri = resolveAgainst(given, element.surroundings.baseUri);
  return isKnownCollation(uri)
    ? uri
    : refuse(element.attribute('collation')!, 'XTSE1210', `There is no collation ${uri}`);
}
