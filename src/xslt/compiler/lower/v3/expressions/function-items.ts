// Functions as values (XPath 3.1 §3.1.6, §3.1.7, §3.2.2).
import { expandedName, QName } from '../../../../../dom/qname.js';
import { ANY_SEQUENCE, type FunctionSignature } from '../../../../types/sequence-type.js';
import type { Name } from '../../../../xpath/syntax.js';
import { type Arguments, FN, type Form } from '../../../../xpath/syntax3.js';
import type { Component } from '../../../checked/package.js';
import {
  ABSENT,
  dataOf,
  invoke,
  lambda,
  list,
  nameConstant,
  newBinding,
  read,
  RENDER,
} from '../../../ir/build-sequences.js';
import { type Expression, IMPURE } from '../../../ir/expression.js';
import type { Instruction } from '../../../ir/instruction.js';
import { callFunction, signatureOfDeclared } from '../components/functions.js';
import { CLEARED_STATE, noFocus, type Scope, withLocal } from '../scope.js';
import { after, named } from '../values/combine.js';
import { converted } from '../values/convert.js';
import { fromItems, toItems } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import { callNamed, signatureOfFunction } from './calls.js';
import { lowerExpression } from './index.js';
import { lookedUpType } from './structures.js';

const ANY_FUNCTION = { item: { type: 'function' }, occurs: '1' } as const;

/** `concat` can have any number of arguments, but a JavaScript function cannot have a name for each. */
const MOST_NAMED_ARGUMENTS = 100;

/** A function item takes nothing of XSLT's own dynamic context along (XSLT 3.0 §5.3.4). */
function detached(scope: Scope): Scope {
  return { ...scope, current: noFocus(), state: CLEARED_STATE, group: undefined, mergeGroup: undefined };
}

function closure(
  name: QName | undefined,
  signature: FunctionSignature,
  scope: Scope,
  body: (args: Typed[]) => Typed,
): Typed {
  const params = signature.params.map(() => newBinding('arg', scope.source, 'items'));
  const code = lambda(params, toItems(body(params.map((param) => fromItems(read(param), ANY_SEQUENCE)))));
  const ir = invoke('closureOf', 'item', [name && nameConstant(name), dataOf(signature), code]);
  return { ir, form: 'item', type: { item: { type: 'function', signature }, occurs: '1' } };
}

export function lowerInlineFunction({ params, as, body }: Form<'inline-function'>, scope: Scope): Typed {
  const signature = { params: params.map((param) => param.as ?? ANY_SEQUENCE), returns: as ?? ANY_SEQUENCE };
  return closure(undefined, signature, scope, (args) => {
    let inner: Scope = { ...detached(scope), focus: noFocus() };
    const start: Instruction[] = [];
    params.forEach(({ name, as: type }, i) => {
      const role = { code: 'XPTY0004', what: `The argument $${name.lexical}` };
      const [instructions, value] = named(name.local, converted(args[i], type, role, inner), inner);
      start.push(...instructions.map(certain));
      inner = withLocal(inner, expandedName(name.uri, name.local), value);
    });
    const role = { code: 'XPTY0004', what: 'The result of the function' };
    return after(start, converted(lowerExpression(body, inner), as, role, inner));
  });
}

/** A variable that is computed even if nothing reads it, since its conversion may have an error to raise. */
export function certain(instruction: Instruction): Instruction {
  return instruction.type === 'variable' ? { ...instruction, isCertain: true } : instruction;
}

export function declaredReference(name: QName, declared: Component, scope: Scope): Typed {
  return closure(name, signatureOfDeclared(declared.element), scope, (args) =>
    callFunction(declared, args, detached(scope)),
  );
}

export function functionReference(name: Name, arity: number, scope: Scope): Typed {
  const key = expandedName(name.uri, name.local);
  const qname = new QName(name.local, name.uri, name.lexical.match(/^([^:{]+):/)?.[1] ?? (name.uri === FN ? 'fn' : ''));
  if (key === `{${FN}}concat` && arity > MOST_NAMED_ARGUMENTS) {
    const ir = invoke('concatFunction', 'item', [RENDER, nameConstant(qname), arity]);
    return { ir, form: 'item', type: ANY_FUNCTION };
  }
  const signature = signatureOfFunction(key, arity, scope);
  if (key !== `{${FN}}position` || !scope.focus.certain) {
    return closure(qname, signature, scope, (args) => callNamed(name, args, detached(scope)));
  }
  // The position is counted in a variable that goes on changing after the function is made.
  const position = callNamed(name, [], scope);
  const [start, kept] = named('position', { ...position, ir: invoke('unboxed', 'number', [position.ir]) }, scope);
  return after(
    start,
    closure(qname, signature, scope, () => kept),
  );
}

/** Calls a function item or, with placeholders among the arguments, makes another of it. */
export function applied(base: Typed, given: Arguments, scope: Scope): Typed {
  const args: Expression[] = given.map((arg) => (arg === undefined ? ABSENT : toItems(lowerExpression(arg, scope))));
  if (given.includes(undefined)) {
    return { ir: invoke('partiallyApplied', 'item', [toItems(base), list(args)]), form: 'item', type: ANY_FUNCTION };
  }
  const { item } = base.type;
  const isLookup = item.type === 'map' || item.type === 'array';
  const returns = isLookup
    ? lookedUpType(base.type)
    : (item.type === 'function' && item.signature?.returns) || ANY_SEQUENCE;
  const isPure = isLookup || returns.item.type === 'atomic';
  return fromItems(invoke('callItem', 'items', [toItems(base), list(args)], isPure ? 0 : IMPURE), returns);
}
