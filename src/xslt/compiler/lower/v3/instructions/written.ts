import type { SequenceType } from '../../../../types/sequence-type.js';
import { EMPTY_TYPE, followedBy } from '../../../infer/v3/sequence-types.js';
import { ABSENT, type Operand, operand } from '../../../ir/build-sequences.js';
import type { Body, Instruction } from '../../../ir/instruction.js';
import type { RuntimeName } from '../../../ir/callee.js';
import type { Scope } from '../scope.js';
import { toItems } from '../values/forms.js';
import type { Typed } from '../values/typed.js';

/** Instructions that write to a receiver, and the static type of what they write. */
export interface Written {
  readonly body: Body;
  readonly type: SequenceType;
}

export const NOTHING: Written = { body: [], type: EMPTY_TYPE };

/** Instructions that write nothing. */
export const silent = (body: Body): Written => ({ body, type: EMPTY_TYPE });

export function inTurn(parts: readonly Written[]): Written {
  return {
    body: parts.flatMap(({ body }) => body),
    type: parts.map(({ type }) => type).reduce(followedBy, EMPTY_TYPE),
  };
}

export function send(
  name: RuntimeName,
  args: readonly Operand[],
  { source }: Scope,
  mayAddAttribute: boolean | 'if-context-is' = false,
): Instruction {
  return { type: 'send', source, name, args: args.map(operand), mayAddAttribute };
}

export function mayHoldAttribute({ item, occurs }: SequenceType): boolean {
  if (occurs === '0' || item.type === 'atomic' || item.type === 'map') return false;
  return item.type !== 'node' || item.kind === undefined || item.kind === 'attribute' || item.kind === 'namespace';
}

/** Whether a value may hold an attribute or a namespace node. A step on the child axis cannot, whatever its test. */
export function mayGiveAttribute({ ir, type }: Typed): boolean {
  const isBelow =
    ir.type === 'step' && ['child', 'descendant', 'following-sibling', 'preceding-sibling'].includes(ir.axis);
  return !isBelow && mayHoldAttribute(type);
}

/** Writes the items of a value, as `xsl:sequence` does. */
export function writtenValue(value: Typed, scope: Scope): Written {
  if (value.ir === ABSENT) return NOTHING;
  return { body: [send('writeItems', [toItems(value)], scope, mayGiveAttribute(value))], type: value.type };
}
