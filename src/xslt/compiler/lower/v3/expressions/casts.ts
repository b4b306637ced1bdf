// The expressions on types (XPath 3.1 §3.14).
import { mayBeMany, type SequenceType } from '../../../../types/sequence-type.js';
import { isSubtype } from '../../../../types/subtypes.js';
import type { CastTarget } from '../../../../xpath/syntax3.js';
import { atomicType, isOf, isTextual } from '../../../infer/v3/sequence-types.js';
import { dataOf, invoke, type Operand, scopeConstant, YES } from '../../../ir/build-sequences.js';
import type { Scope } from '../scope.js';
import { atomizedOperand, required } from '../values/atomize.js';
import { ifPresent } from '../values/combine.js';
import { fromItem, fromItems, toItem, toItems, toNumber, toText } from '../values/forms.js';
import { stringOf } from '../values/text.js';
import { booleanValue, doubleValue, stringValue, type Typed, untypedValue } from '../values/typed.js';

const LIST_ITEMS = { NMTOKENS: 'NMTOKEN', IDREFS: 'IDREF', ENTITIES: 'ENTITY' } as const;

const isListType = (target: CastTarget): target is keyof typeof LIST_ITEMS => Object.hasOwn(LIST_ITEMS, target);

/** Only a QName needs the namespaces of the place. */
function namespacesFor(target: CastTarget, { surroundings }: Scope): Operand[] {
  return target === 'QName' ? [scopeConstant(surroundings.namespaces), surroundings.elementNamespace] : [];
}

export function castResultType(target: CastTarget): SequenceType {
  return isListType(target) ? atomicType(LIST_ITEMS[target], '*') : atomicType(target, '?');
}

export function lowerCast(operand: Typed, target: CastTarget, optional: boolean, scope: Scope): Typed {
  const role = `The value that is cast to xs:${target}`;
  const given = atomizedOperand(operand, role);
  return ifPresent([optional ? given : required(given, 'XPTY0004', role)], scope, (value) => {
    if (isListType(target))
      return fromItems(invoke('castToList', 'items', [toItem(value), target]), castResultType(target));
    if (target === 'string') return stringValue(stringOf(value));
    if (target === 'untypedAtomic') return untypedValue(stringOf(value));
    if (target === 'double' && (value.form === 'atom' || isOf(value.type, 'numeric')))
      return doubleValue(toNumber(value));
    const isText = isTextual(value.type) && !isOf(value.type, 'anyURI');
    const args = [isText ? toText(value) : toItem(value), target, ...namespacesFor(target, scope)];
    const cast = fromItem(invoke(isText ? 'castText' : 'castTo', 'item', args), atomicType(target));
    return { ...cast, bare: target === 'integer' };
  });
}

export function lowerCastable(operand: Typed, target: CastTarget, optional: boolean, scope: Scope): Typed {
  return booleanValue(
    invoke('canCast', 'boolean', [toItems(operand), target, optional, ...namespacesFor(target, scope)]),
  );
}

export function lowerInstanceOf(operand: Typed, type: SequenceType): Typed {
  if (operand.ir.type === 'variable' && isSubtype(operand.type, type)) return booleanValue(YES);
  if (operand.type.occurs === '1' && type.occurs !== '0') {
    return booleanValue(invoke('isItemOf', 'boolean', [toItem(operand), dataOf(type.item)]));
  }
  return booleanValue(invoke('isInstance', 'boolean', [toItems(operand), dataOf(type)]));
}

export function lowerTreat(operand: Typed, type: SequenceType): Typed {
  if (isSubtype(operand.type, type)) return operand;
  const ir = invoke('treatedAs', 'items', [toItems(operand), dataOf(type)]);
  return mayBeMany(type.occurs) ? { ir, form: 'items', type } : fromItems(ir, type);
}
