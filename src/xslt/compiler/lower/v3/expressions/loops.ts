// The expressions that bind a variable, or go through a sequence.
import { expandedName } from '../../../../../dom/qname.js';
import { mayBeMany, type Occurrence } from '../../../../types/sequence-type.js';
import type { Form } from '../../../../xpath/syntax3.js';
import { atomicType, repeated } from '../../../infer/v3/sequence-types.js';
import { each, newBinding, read, some } from '../../../ir/build-sequences.js';
import { typeOf } from '../../../ir/expression.js';
import type { Loop } from '../../../ir/sequence-forms.js';
import { onItem, type Scope, withLocal } from '../scope.js';
import { after, named } from '../values/combine.js';
import { convertedArgument } from '../values/convert.js';
import { fromItem, toItem, toLoop } from '../values/forms.js';
import { not, truthOf } from '../values/truth.js';
import { booleanValue, isSingle, type Typed } from '../values/typed.js';
import { bareInteger } from './arguments.js';
import { lowerExpression } from './index.js';

/** The values of `turn` for all items of a loop, which runs `times`. */
export function mapped(loop: Loop, times: Occurrence, turn: Typed): Typed {
  const type = repeated(turn.type, times);
  const { bare } = turn;
  if (mayBeMany(times)) return { ir: each(loop, toLoop(turn), 'items', true), form: 'items', type, bare };
  if (turn.form === 'nodes' && isSingle(turn)) return { ir: each(loop, toItem(turn), 'item'), form: 'item', type };
  const yields = times === '1' || turn.form === 'nodes' || turn.form === 'items' ? typeOf(turn.ir) : 'item';
  return { ir: each(loop, turn.ir, yields), form: turn.form, type, bare };
}

function rangeVariable({ name, value }: Form<'for' | 'some' | 'every'>, scope: Scope): [Loop, Occurrence, Scope] {
  const items = lowerExpression(value, scope);
  const binding = newBinding(name.local, scope.source, 'item');
  const item = { ...fromItem(read(binding), { item: items.type.item, occurs: '1' }), bare: items.bare };
  return [
    { over: toLoop(items), binding },
    items.type.occurs,
    withLocal(scope, expandedName(name.uri, name.local), item),
  ];
}

export function lowerFor(syntax: Form<'for'>, scope: Scope): Typed {
  const [loop, times, inner] = rangeVariable(syntax, scope);
  return mapped(loop, times, lowerExpression(syntax.body, inner));
}

export function lowerQuantifier(syntax: Form<'some' | 'every'>, scope: Scope): Typed {
  const [loop, , inner] = rangeVariable(syntax, scope);
  const test = truthOf(lowerExpression(syntax.body, inner));
  return booleanValue(syntax.type === 'some' ? some(loop, test) : not(some(loop, not(test))));
}

export function lowerLet({ name, value, body }: Form<'let'>, scope: Scope): Typed {
  const [instructions, variable] = named(name.local, lowerExpression(value, scope), scope);
  return after(instructions, lowerExpression(body, withLocal(scope, expandedName(name.uri, name.local), variable)));
}

/** `left ! right`. */
export function lowerSimpleMap({ left, right }: Form<'binary'>, scope: Scope): Typed {
  const items = lowerExpression(left, scope);
  const inner = onItem(scope, items.type.item);
  return mapped({ over: toLoop(items), focus: inner.focus.use }, items.type.occurs, lowerExpression(right, inner));
}

export function lowerRange(left: Typed, right: Typed, scope: Scope): Typed {
  const role = { code: 'XPTY0004', what: 'An operand of "to"' };
  const [from, to] = [left, right].map((side) =>
    bareInteger(convertedArgument(side, atomicType('integer', '?'), role, scope)),
  );
  const ir = { type: 'range', yields: 'items', uses: from.uses | to.uses, from, to } as const;
  return { ir, form: 'items', type: atomicType('integer', '*'), bare: true };
}
