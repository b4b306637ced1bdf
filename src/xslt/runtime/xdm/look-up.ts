// The operator `?` and dynamic calls (XPath 3.1 §3.11.3, §3.2.2).
import { raise } from '../../types/raise.js';
import { XdmArray } from './array.js';
import { atomize } from './atomize.js';
import { countOf, describeValue } from './describe-value.js';
import { FunctionItem } from './function-item.js';
import { appendTo, EMPTY, isList, type Item, itemsOf, type Sequence } from './items.js';
import { XdmMap } from './map.js';

function structureOf(item: Item): XdmMap | XdmArray {
  if (item instanceof XdmMap || item instanceof XdmArray) return item;
  raise('XPTY0004', `The operator ? looks into maps and arrays, but the value is ${describeValue(item)}`);
}

export function lookUpKey(bases: Sequence, keys: Sequence): Sequence {
  if (typeof keys !== 'object') {
    if (bases instanceof XdmMap) return bases.get(keys) ?? EMPTY;
    if (!isList(bases)) return structureOf(bases).call(keys);
    if (bases.length === 1) return structureOf(bases[0]).call(keys);
  }
  const found: Item[] = [];
  const list = itemsOf(bases);
  if (list.length === 0) return EMPTY;
  const atoms = itemsOf(atomize(keys));
  for (const base of list) {
    const structure = structureOf(base);
    for (let i = 0; i < atoms.length; i++) appendTo(found, structure.call(atoms[i]));
  }
  return found;
}

export function lookUpAll(bases: Sequence): Sequence {
  const found: Item[] = [];
  for (const base of itemsOf(bases)) {
    const structure = structureOf(base);
    if (structure instanceof XdmMap) for (const value of structure.values()) appendTo(found, value);
    else for (let i = 0; i < structure.size; i++) appendTo(found, structure.at(i));
  }
  return found;
}

/** Checks that a value is one function that takes this many arguments. */
export function functionOf(value: Sequence, arity: number): FunctionItem {
  const item = isList(value) && value.length === 1 ? value[0] : value;
  if (!(item instanceof FunctionItem)) {
    raise('XPTY0004', `Only a function, a map or an array can be called, but the value is ${describeValue(item)}`);
  }
  if (item.signature.params.length !== arity) {
    raise('XPTY0004', `The call has ${countOf(arity, 'argument')}, but is to ${describeValue(item)}`);
  }
  return item;
}

export function callItem(value: Sequence, args: readonly Sequence[]): Sequence {
  return functionOf(value, args.length).call(...args);
}
