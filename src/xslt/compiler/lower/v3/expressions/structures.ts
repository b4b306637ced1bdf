// Maps and arrays (XPath 3.1 §3.11).
import { ANY_SEQUENCE, type SequenceType } from '../../../../types/sequence-type.js';
import type { Form } from '../../../../xpath/syntax3.js';
import { atomicType, orEmpty, repeated } from '../../../infer/v3/sequence-types.js';
import { invoke, list, RENDER } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import type { Scope } from '../scope.js';
import { atomized } from '../values/atomize.js';
import { converted } from '../values/convert.js';
import { fromItems, toItem, toItems, toList } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import { lowerExpression } from './index.js';

export const mapValue = (ir: Expression): Typed => ({ ir, form: 'item', type: { item: { type: 'map' }, occurs: '1' } });

export function mapOfEntries(entries: readonly (readonly [Typed, Typed])[], scope: Scope): Typed {
  const role = { code: 'XPTY0004', what: 'The key of a map entry' };
  const keys = entries.map(([key]) => toItem(converted(key, atomicType('anyAtomicType'), role, scope)));
  const values = entries.map(([, value]) => toItems(value));
  return mapValue(invoke('mapOf', 'item', [RENDER, list(keys), list(values), 'XQDY0137']));
}

export function lowerMap({ entries }: Form<'map'>, scope: Scope): Typed {
  return mapOfEntries(
    entries.map(([key, value]) => [lowerExpression(key, scope), lowerExpression(value, scope)]),
    scope,
  );
}

export function lowerArray(syntax: Form<'square-array'> | Form<'curly-array'>, scope: Scope): Typed {
  const members =
    syntax.type === 'square-array'
      ? list(syntax.members.map((member) => toItems(lowerExpression(member, scope))))
      : invoke('copiedList', 'item', [toList(lowerExpression(syntax.content, scope))]);
  return { ir: invoke('arrayOf', 'item', [members]), form: 'item', type: { item: { type: 'array' }, occurs: '1' } };
}

/** The type of what one key gives in a map or an array of this type. */
export function lookedUpType({ item }: SequenceType): SequenceType {
  if (item.type === 'map' && item.value !== undefined) return orEmpty(item.value);
  return (item.type === 'array' && item.member) || ANY_SEQUENCE;
}

export function lowerLookup({ base, key }: Form<'lookup'>, scope: Scope): Typed {
  const bases = lowerExpression(base, scope);
  const each = repeated(lookedUpType(bases.type), bases.type.occurs);
  if (key === undefined) return fromItems(invoke('lookUpAll', 'items', [toItems(bases)]), repeated(each, '*'));
  const keys = atomized(lowerExpression(key, scope));
  return fromItems(invoke('lookUpKey', 'items', [toItems(bases), toItems(keys)]), repeated(each, keys.type.occurs));
}
