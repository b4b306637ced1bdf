// Values that are made of others: choices, sequences, and values with variables of their own.
import { either, EMPTY_TYPE, followedBy, isOf, orEmpty } from '../../../infer/v3/sequence-types.js';
import { and, block, conditional, declare, isDefined, once, YES } from '../../../ir/build-sequences.js';
import { type Expression, typeOf, usesOf } from '../../../ir/expression.js';
import type { Body, Instruction } from '../../../ir/instruction.js';
import type { Scope } from '../scope.js';
import { toForm, toItem, yieldsOf } from './forms.js';
import { EMPTY_VALUE, type Form, formOf, isSingle, type Typed } from './typed.js';
import { mayBeMany } from '../../../../types/sequence-type.js';

const hasNoItems = ({ type }: Typed): boolean => type.occurs === '0' || isOf(type, 'error');

export function choice(test: Expression, then: Typed, otherwise: Typed): Typed {
  if (test.type === 'literal') return test.value ? then : otherwise;
  const type = either(then.type, otherwise.type);
  const branches = [then, otherwise];
  const staysOrdered =
    mayBeMany(type.occurs) && branches.every((branch) => branch.form === 'nodes' || hasNoItems(branch));
  const form: Form = staysOrdered ? 'nodes' : formOf(type);
  const bare = branches.every((branch) => branch.bare || hasNoItems(branch));
  const [a, b] = branches.map((branch) => toForm(branch, form));
  const yields = typeOf(a) === typeOf(b) && form !== 'items' ? typeOf(a) : yieldsOf(form, type, bare);
  return { ir: conditional(test, a, b, yields), form, type, bare, split: { test, then, otherwise } };
}

/** A value that is computed after some instructions. */
export function after(body: Body, value: Typed): Typed {
  if (body.length === 0) return value;
  const { form, type, bare } = value;
  return { ir: block(body, value.ir), form, type, bare, split: { body, value } };
}

/** Applies a conversion to each branch of a value. */
export function inBranches(value: Typed, convert: (branch: Typed) => Typed): Typed {
  const { split } = value;
  if (split === undefined) return convert(value);
  if ('body' in split) return after(split.body, inBranches(split.value, convert));
  return choice(split.test, inBranches(split.then, convert), inBranches(split.otherwise, convert));
}

const isConstant = ({ type }: Expression): boolean => type === 'literal' || type === 'once';

export function sequenceOf(given: readonly Typed[]): Typed {
  const values = given.filter((value) => value !== EMPTY_VALUE);
  if (values.length < 2) return values[0] ?? EMPTY_VALUE;
  const type = values.map((value) => value.type).reduce(followedBy, EMPTY_TYPE);
  const parts = values.map((value) =>
    (value.form === 'nodes' && !isSingle(value)) || value.form === 'items' ? value.ir : toItem(value),
  );
  const ir: Expression = { type: 'sequence', yields: 'items', uses: usesOf(parts), parts };
  const bare = values.every((value) => value.bare);
  return { ir: parts.every(isConstant) ? once(ir) : ir, form: 'items', type, bare };
}

/** Gives a value a name. Returns the instructions that compute it, and the value that reads it. */
export function named(name: string, value: Typed, { source }: Pick<Scope, 'source'>): [Instruction[], Typed] {
  const { type, bare } = value;
  if (isConstant(value.ir) || value.ir.type === 'fixed') return [[], value];
  // One node needs no array.
  const isOneNode = value.form === 'nodes' && isSingle(value);
  const [instruction, ir] = declare(name, source, isOneNode ? toItem(value) : value.ir);
  return [[instruction], { ir, form: isOneNode ? 'item' : value.form, type, bare }];
}

/** The result of an operation on single values, or the empty sequence if one of them is empty. */
export function ifPresent(values: readonly Typed[], scope: Scope, operate: (...present: Typed[]) => Typed): Typed {
  const body: Instruction[] = [];
  let test = YES;
  const present = values.map((value) => {
    if (value.type.occurs === '1') return value;
    const [instructions, kept] = named('operand', value.form === 'items' ? onlyItem(value) : value, scope);
    body.push(...instructions);
    test = and(test, isDefined(kept.ir));
    return { ...kept, type: { item: kept.type.item, occurs: '1' as const } };
  });
  if (values.some(({ type }) => type.occurs === '0')) return after(body, EMPTY_VALUE);
  return after(body, choice(test, operate(...present), EMPTY_VALUE));
}

function onlyItem(value: Typed): Typed {
  return { ir: toItem(value), form: 'item', type: orEmpty(value.type), bare: value.bare };
}
