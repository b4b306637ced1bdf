import { AdapterNode } from '../../adapters/adapter-node.js';
import { listed } from '../../adapters/bean-children.js';
import { propertyKeys } from '../../adapters/bean-properties.js';
import { labelOf } from '../../adapters/label.js';
import { BY_NAME, LIST, SHAPE } from '../../adapters/traits.js';
import { ELEMENT } from '../../dom/node-kind.js';
import type { XNode } from '../../dom/x-node.js';
import { nearestName } from '../compiler/check/suggest.js';
import type { Vocabulary } from './vocabulary.js';

/** A name that is used more often than this is unlikely to be a typo. */
const RARE = 2;

/** The keys of the child elements. Of a model no property is read for this, and none is named that a filter hides. */
export function childNamesOf(node: XNode): string[] {
  if (node instanceof AdapterNode && (node.traits & SHAPE) === LIST) return ['item'];
  if (!(node instanceof AdapterNode && node.traits & BY_NAME)) {
    return node.kids().flatMap((child) => (child.kind === ELEMENT ? child.nameKey : []));
  }
  const keys = listed(node, propertyKeys).filter((key) => node.pathFilter?.step(key) !== null);
  return keys.map((key) => labelOf(key).name);
}

/** `name` is the local name, with the `@` of an attribute. */
function partsOf(key: string): { uri: string; name: string } {
  const [, sign, uri = '', local] = /^(@?)(?:\{(.*)\})?(.*)$/s.exec(key)!;
  return { uri, name: sign + local };
}

const withoutDigits = (name: string): string => name.replace(/\d+/g, '');

/**
 * Says what was probably meant by a name that never matched, given the names that were there. One hint about a subject
 * is enough.
 */
export function explainMiss(
  key: string,
  present: Iterable<string>,
  vocabulary: Vocabulary,
): { subject: string; text: string } | undefined {
  const { uri, name } = partsOf(key);
  const others = [...present].map(partsOf);
  const twin = uri === '' && name[0] !== '@' ? others.find((other) => other.name === name) : undefined;
  if (twin !== undefined) {
    if (twin.uri === '' || (vocabulary.hasPrefixFor(twin.uri) && vocabulary.usesWithoutPrefix(name) > RARE)) return;
    const text =
      `"${name}" matches only elements in no namespace, but <${name}> is in the namespace ${twin.uri}. ` +
      `Declare xmlns:n="${twin.uri}" and write n:${name}`;
    return { subject: twin.uri, text };
  }
  // A name that both has a rule and is selected was not mistyped in one of them.
  const isMeant = vocabulary.uses(name) > RARE || (vocabulary.uses(name) > 1 && vocabulary.isMatched(name));
  const candidates = others
    .filter((other) => other.uri === uri && withoutDigits(other.name) !== withoutDigits(name))
    .filter((other) => !isMeant || vocabulary.uses(other.name) === 0)
    .map((other) => other.name);
  // Any two short names are similar, so similarity says little about them.
  const meant = nearestName(name, name.replace('@', '').length > 2 ? candidates : []);
  return meant === undefined ? undefined : { subject: key, text: `"${name}" never matched. Did you mean "${meant}"?` };
}
