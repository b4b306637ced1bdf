// The subtype relation (XPath 3.1 §2.5.6).
import { derivesFrom, isAtomicName } from './atomic-types.js';
import {
  ANY_SEQUENCE,
  type FunctionSignature,
  type ItemType,
  mayBeEmpty,
  mayBeMany,
  type NodeType,
  type SequenceType,
} from './sequence-type.js';

/** A map is a function of a key, and an array is one of a position. */
export const MAP_SIGNATURE: FunctionSignature = {
  params: [{ item: { type: 'atomic', name: 'anyAtomicType' }, occurs: '1' }],
  returns: ANY_SEQUENCE,
};
export const ARRAY_SIGNATURE: FunctionSignature = {
  params: [{ item: { type: 'atomic', name: 'integer' }, occurs: '1' }],
  returns: ANY_SEQUENCE,
};

const hasNoValues = (item: ItemType): boolean => item.type === 'atomic' && item.name === 'error';

/** Whether every value of `a` is one of `b`. */
export function isSubtype(a: SequenceType, b: SequenceType): boolean {
  if (a === b) return true;
  if (a.occurs === '0' || hasNoValues(a.item)) return !mayBeEmpty(a.occurs) || mayBeEmpty(b.occurs);
  if (b.occurs === '0' || (mayBeEmpty(a.occurs) && !mayBeEmpty(b.occurs))) return false;
  return (!mayBeMany(a.occurs) || mayBeMany(b.occurs)) && isItemSubtype(a.item, b.item);
}

export function isItemSubtype(a: ItemType, b: ItemType): boolean {
  if (a === b || hasNoValues(a)) return true;
  switch (b.type) {
    case 'item':
      return true;
    case 'atomic':
      return a.type === 'atomic' && derivesFrom(a.name, b.name);
    case 'node':
      return a.type === 'node' && isNodeSubtype(a, b);
    case 'map':
      return (
        a.type === 'map' &&
        derivesFrom(a.key ?? 'anyAtomicType', b.key ?? 'anyAtomicType') &&
        isSubtype(a.value ?? ANY_SEQUENCE, b.value ?? ANY_SEQUENCE)
      );
    case 'array':
      return a.type === 'array' && isSubtype(a.member ?? ANY_SEQUENCE, b.member ?? ANY_SEQUENCE);
    case 'function': {
      if (a.type !== 'function' && a.type !== 'map' && a.type !== 'array') return false;
      if (b.signature === undefined) return true;
      const signature = signatureOf(a);
      return signature !== undefined && isSignatureSubtype(signature, b.signature);
    }
  }
}

/** Whether a function of signature `a` can stand where one of `b` is asked for. */
export function isSignatureSubtype(a: FunctionSignature, b: FunctionSignature): boolean {
  return (
    a.params.length === b.params.length &&
    isSubtype(a.returns, b.returns) &&
    a.params.every((param, i) => isSubtype(b.params[i], param))
  );
}

function signatureOf(item: ItemType & { type: 'function' | 'map' | 'array' }): FunctionSignature | undefined {
  if (item.type === 'function') return item.signature;
  if (item.type === 'array') return { ...ARRAY_SIGNATURE, returns: item.member ?? ANY_SEQUENCE };
  // A key that is not in the map gives the empty sequence.
  const { item: held, occurs } = item.value ?? ANY_SEQUENCE;
  return { ...MAP_SIGNATURE, returns: { item: held, occurs: occurs === '1' ? '?' : occurs === '+' ? '*' : occurs } };
}

function isNodeSubtype(a: NodeType, b: NodeType): boolean {
  if (b.kind === undefined) return true;
  if (a.kind !== b.kind || (b.name !== undefined && a.name !== b.name)) return false;
  if (b.element !== undefined) return a.element !== undefined && isNodeSubtype(a.element, b.element);
  if (b.annotation === undefined) return true;
  // `element(e)` is short for `element(e, xs:anyType?)`.
  if (a.kind === 'element' && !b.nillable && (a.nillable || a.annotation === undefined)) return false;
  return annotationDerives(a.annotation ?? 'anyType', b.annotation);
}

/** Whether one schema type is derived from another, by their local names. */
export function annotationDerives(type: string, other: string): boolean {
  if (type === other || other === 'anyType') return true;
  if (other === 'anySimpleType') return type !== 'anyType' && type !== 'untyped';
  return isAtomicName(type) && isAtomicName(other) && derivesFrom(type, other);
}
