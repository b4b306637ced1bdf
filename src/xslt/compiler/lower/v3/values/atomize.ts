import { mayBeEmpty } from '../../../../types/sequence-type.js';
import { atomicType, atomizedType, firstOfType, isOf, occurrence } from '../../../infer/v3/sequence-types.js';
import { atomsOf, first, invoke, invokeOnList } from '../../../ir/build-sequences.js';
import { fromItem, toItem, toItems, toNodes, yieldsOf } from './forms.js';
import { isNodes, isSingle, type Typed } from './typed.js';

/** Whether the string values of the nodes can be read in their order, perhaps with no node being made. */
export function hasAtoms(value: Typed): boolean {
  return isNodes(value) && !isOf(atomizedType(value.type), 'string') && (value.form === 'nodes' || isSingle(value));
}

/** XPath 3.1 §2.4.2. */
export function atomized(value: Typed): Typed {
  if (value.atomized !== undefined) return value.atomized;
  const type = atomizedType(value.type);
  if (type === value.type) return value;
  if (!hasAtoms(value) || !isOf(type, 'untypedAtomic')) {
    const ir = (isSingle(value) ? invoke : invokeOnList)('atomize', 'items', [toItems(value)]);
    return isNodes(value) && isSingle(value) ? fromItem(first(ir), type) : { ir, form: 'items', type };
  }
  const atoms = atomsOf(toNodes(value));
  return isSingle(value)
    ? { ir: atoms, form: 'atom', type }
    : { ir: invokeOnList('boxedAtoms', 'items', [atoms]), form: 'items', type };
}

/**
 * The atomized value, of which there may be one at most. `role` names it in the error. A node of unknown kind counts
 * as untyped here, though a comment is a string, so it serves only those who go on to cast or compare the value.
 */
export function atomizedOperand(value: Typed, role: string, code = 'XPTY0004'): Typed {
  value = value.atomized ?? value;
  const occurs = occurrence(mayBeEmpty(value.type.occurs), false);
  if (hasAtoms(value)) {
    const atoms = atomsOf(toNodes(value));
    const ir = isSingle(value) ? atoms : invoke('onlyAtom', 'item', [atoms, code, role]);
    return { ir, form: 'atom', type: atomicType('untypedAtomic', occurs) };
  }
  const type = atomizedType(value.type);
  if (type === value.type && isSingle(value)) return value;
  if (isNodes(value) && !isOf(type, 'string')) {
    const node = invoke('atMostOne', 'item', [value.ir, code, role]);
    return atomizedOperand({ ir: node, form: 'item', type: firstOfType(value.type) }, role, code);
  }
  const ir = invoke('onlyAtomic', 'item', [toItems(value), code, role]);
  return { ...fromItem(ir, firstOfType(type)), bare: value.bare };
}

/** The first item alone, which is all that XPath 1.0 looks at. */
export function firstValue(value: Typed): Typed {
  if (isSingle(value)) return value;
  const type = firstOfType(value.type);
  return { ...fromItem(toItem(value), type), bare: value.bare };
}

/** The same value, which must not be empty. */
export function required(value: Typed, code: string, role: string): Typed {
  if (!mayBeEmpty(value.type.occurs)) return value;
  const type = { item: value.type.item, occurs: occurrence(false, !isSingle(value)) };
  const form = value.form === 'nodes' && isSingle(value) ? 'item' : value.form;
  const held = form === value.form ? value.ir : toItem(value);
  return { ir: invoke('notEmpty', yieldsOf(form, type, value.bare), [held, code, role]), form, type, bare: value.bare };
}
