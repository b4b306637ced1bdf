import type { W3cCode } from '../../../../types/raise.js';
import { mayBeMany, type SequenceType } from '../../../../types/sequence-type.js';
import { atomicType, EMPTY_TYPE, isOf } from '../../../infer/v3/sequence-types.js';
import { ABSENT, invoke } from '../../../ir/build-sequences.js';
import { type Expression, IMPURE, typeOf } from '../../../ir/expression.js';
import type { Body } from '../../../ir/instruction.js';
import type { Equality } from '../../../ir/sequence-forms.js';
import type { Comparison } from '../../../../xpath/syntax.js';

/**
 * How generated code holds a value. The static type chooses it, so that most values need no box.
 *
 * | form     | in JavaScript                                                          |
 * | -------- | ---------------------------------------------------------------------- |
 * | `nodes`  | a loop, or an array, over nodes in document order without duplicates   |
 * | `items`  | a `Sequence`                                                           |
 * | `item`   | an `Item`, or `undefined`                                              |
 * | `double` | the number of an `xs:double`, or `undefined`                           |
 * | `atom`   | the `Atom` of an `xs:untypedAtomic`, or `undefined`                    |
 */
export type Form = 'nodes' | 'items' | 'item' | 'double' | 'atom';

export interface Compared {
  readonly rules: Equality['rules'];
  readonly operator: Comparison;
  readonly left: Typed;
  readonly right: Typed;
}

/** An expression of the IR, with what XPath knows about its value. */
export interface Typed {
  readonly ir: Expression;
  readonly form: Form;
  readonly type: SequenceType;
  /** Its strings and integers are JavaScript's own, and not boxes of a derived type. */
  readonly bare?: boolean;
  /** Cheaper code for consumers that only atomize the value, or only want it as a double or as text. */
  readonly atomized?: Typed;
  readonly double?: Expression;
  /** Set on a comparison, for the predicates that need not be tested on each item. */
  readonly compares?: Compared;
  /** What it is made of, so that a conversion can be applied to each branch, where more is known. */
  readonly split?:
    | { readonly test: Expression; readonly then: Typed; readonly otherwise: Typed }
    | { readonly body: Body; readonly value: Typed };
}

export const EMPTY_VALUE: Typed = { ir: ABSENT, form: 'item', type: EMPTY_TYPE };

const [STRING, BOOLEAN, INTEGER, DOUBLE] = (['string', 'boolean', 'integer', 'double'] as const).map((name) =>
  atomicType(name),
);

export const stringValue = (ir: Expression): Typed => ({ ir, form: 'item', type: STRING, bare: true });
export const booleanValue = (ir: Expression): Typed => ({ ir, form: 'item', type: BOOLEAN });
export const doubleValue = (ir: Expression): Typed => ({ ir, form: 'double', type: DOUBLE });
export const untypedValue = (ir: Expression): Typed => ({ ir, form: 'atom', type: atomicType('untypedAtomic') });

/** If `ir` yields a `number`, the integer is one that is far from overflowing, such as a position or a count. */
export const integerValue = (ir: Expression): Typed => ({ ir, form: 'item', type: INTEGER, bare: true });

export const isSmallInteger = ({ form, ir }: Typed): boolean => form === 'item' && typeOf(ir) === 'number';
export const isSingle = ({ type }: Typed): boolean => !mayBeMany(type.occurs);
export const isNodes = ({ type }: Typed): boolean => type.item.type === 'node' && type.occurs !== '0';

/** The form of a value of which only the type is known. */
export function formOf(type: SequenceType): Form {
  if (mayBeMany(type.occurs)) return 'items';
  if (type.occurs === '0' || isOf(type, 'error')) return 'item';
  return isOf(type, 'double') ? 'double' : isOf(type, 'untypedAtomic') ? 'atom' : 'item';
}

/** An error that is one only if it is reached. It has no value, and so fits any atomic type. */
export function raising(code: W3cCode, reason: string): Typed {
  return { ir: invoke('raise', 'item', [code, reason], IMPURE), form: 'item', type: atomicType('error') };
}
