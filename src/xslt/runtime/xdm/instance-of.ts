// Whether a value has a type (XPath 3.1 §2.5.5).
import * as kinds from '../../../dom/node-kind.js';
import type { XNode } from '../../../dom/x-node.js';
import { type AtomicOrUnion, derivesFrom } from '../../types/atomic-types.js';
import {
  type FunctionSignature,
  type ItemType,
  mayBeEmpty,
  mayBeMany,
  type NodeType,
  type SequenceType,
} from '../../types/sequence-type.js';
import { annotationDerives, isItemSubtype, isSignatureSubtype, isSubtype } from '../../types/subtypes.js';
import { XdmArray } from './array.js';
import { FunctionItem } from './function-item.js';
import { type AtomicValue, isAtomic, isList, isNode, type Item, type Sequence, typeOfAtomic } from './items.js';
import { allPass, LONG_SEQUENCE } from './long-sequences.js';
import { XdmMap } from './map.js';

export function isInstance(sequence: Sequence, { item, occurs }: SequenceType): boolean {
  if (!isList(sequence)) return occurs !== '0' && isItemOf(sequence, item);
  const { length } = sequence;
  if (length === 0) return mayBeEmpty(occurs);
  if (length === 1 ? occurs === '0' : !mayBeMany(occurs)) return false;
  if (item.type === 'item') return true;
  if (length >= LONG_SEQUENCE) return allPass(sequence, item, isItemOf);
  for (let i = 0; i < length; i++) if (!isItemOf(sequence[i], item)) return false;
  return true;
}

export function isItemOf(item: Item, type: ItemType): boolean {
  switch (type.type) {
    case 'item':
      return true;
    case 'atomic':
      return isAtomic(item) && isAtomicOf(item, type.name);
    case 'node':
      return isNode(item) && (type.kind === undefined || isNodeOf(item, type));
    case 'map': {
      if (!(item instanceof XdmMap)) return false;
      const { key, value } = type;
      if (key === undefined || value === undefined || isKnown(item, type)) return true;
      return remember(item, type, item.keys().every((one) => isAtomicOf(one, key)) && allOf(item.values(), value));
    }
    case 'array':
      if (!(item instanceof XdmArray)) return false;
      return (
        type.member === undefined || isKnown(item, type) || remember(item, type, allOf(item.members(), type.member))
      );
    case 'function':
      return item instanceof FunctionItem && (type.signature === undefined || isFunctionOf(item, type.signature));
  }
}

export function isAtomicOf(value: AtomicValue, name: AtomicOrUnion): boolean {
  const own = typeOfAtomic(value);
  return own === name || derivesFrom(own, name);
}

function allOf(sequences: readonly Sequence[], type: SequenceType): boolean {
  return sequences.every((sequence) => isInstance(sequence, type));
}

function isKnown({ knownType }: XdmMap | XdmArray, type: ItemType): boolean {
  return knownType !== undefined && isItemSubtype(knownType, type);
}

function remember(item: XdmMap | XdmArray, type: ItemType, fits: boolean): boolean {
  if (fits) item.knownType = type;
  return fits;
}

function isFunctionOf(item: FunctionItem, signature: FunctionSignature): boolean {
  const isMap = item instanceof XdmMap;
  if (!isMap && !(item instanceof XdmArray)) return isSignatureSubtype(item.signature, signature);
  const { params, returns } = signature;
  if (params.length !== 1 || !isSubtype(params[0], item.signature.params[0])) return false;
  return isMap ? mayBeEmpty(returns.occurs) && allOf(item.values(), returns) : allOf(item.members(), returns);
}

function isNodeOf(node: XNode, { kind, name, annotation, element }: NodeType): boolean {
  switch (kind) {
    case 'element':
      if (node.kind !== kinds.ELEMENT || (name !== undefined && node.nameKey !== name)) return false;
      return annotation === undefined || annotationDerives('untyped', annotation);
    case 'attribute':
      if (node.kind !== kinds.ATTRIBUTE || (name !== undefined && node.qname().key !== name)) return false;
      return annotation === undefined || annotationDerives('untypedAtomic', annotation);
    case 'document': {
      if (node.kind !== kinds.DOCUMENT) return false;
      if (element === undefined) return true;
      const content = node.kids().filter((child) => child.kind === kinds.ELEMENT || child.kind === kinds.TEXT);
      return content.length === 1 && isNodeOf(content[0], element);
    }
    case 'processing-instruction':
      return node.kind === kinds.PROCESSING_INSTRUCTION && (name === undefined || node.qname().local === name);
    default:
      return node.kind === (kind === 'text' ? kinds.TEXT : kind === 'comment' ? kinds.COMMENT : kinds.NAMESPACE);
  }
}
