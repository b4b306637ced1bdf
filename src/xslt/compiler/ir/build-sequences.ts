import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import type { QName } from '../../../dom/qname.js';
import type { XNode } from '../../../dom/x-node.js';
import { binary, literal, UNPREDICTABLE } from './build.js';
import { CURRENT, type Expression, FOCUS, LOCAL, NODE, typeOf, usesOf, type ValueType } from './expression.js';
import type { Body, Instruction } from './instruction.js';
import type { Binding } from './program.js';
import type { RuntimeName } from './callee.js';
import type { Fixed, Loop } from './sequence-forms.js';

export const fixed = (what: Fixed): Expression => ({ type: 'fixed', yields: 'item', uses: 0, fixed: what });

export const RENDER = fixed({ is: 'render' });
/** JavaScript's `undefined`. */
export const ABSENT = fixed({ is: 'absent' });
export const NO_ITEMS: Expression = { type: 'sequence', yields: 'items', uses: 0, parts: [] };
export const CONTEXT_ITEM: Expression = { type: 'focus-item', yields: 'item', uses: NODE, which: 'context' };
export const CURRENT_ITEM: Expression = { type: 'focus-item', yields: 'item', uses: CURRENT, which: 'current' };
export const [YES, NO] = [literal(true), literal(false)];

export const dataOf = (json: unknown): Expression => fixed({ is: 'data', json });
export const nameConstant = (name: QName): Expression => fixed({ is: 'name', name });
export const scopeConstant = (scope: NamespaceScope): Expression => fixed({ is: 'scope', scope });
export const siteOf = (subject: object): Expression => fixed({ is: 'site', subject });
export const once = (value: Expression): Expression => ({ type: 'once', yields: typeOf(value), uses: 0, value });

export type Operand = Expression | string | number | boolean | undefined;

export function operand(given: Operand): Expression {
  return given === undefined ? ABSENT : typeof given === 'object' ? given : literal(given);
}

export function invoke(name: RuntimeName, yields: ValueType, given: readonly Operand[], ownUses = 0): Expression {
  const args = given.map(operand);
  return { type: 'invoke', yields, uses: usesOf(args) | ownUses, name, args };
}

/** A call that takes time in proportion to a sequence. */
export function invokeOnList(name: RuntimeName, yields: ValueType, given: readonly Operand[], ownUses = 0): Expression {
  return { ...invoke(name, yields, given, ownUses), goesThroughList: true } as Expression;
}

export function list(given: readonly Operand[]): Expression {
  const parts = given.map(operand);
  return { type: 'list', yields: 'item', uses: usesOf(parts), parts };
}

export function known(value: Expression, yields: ValueType): Expression {
  return typeOf(value) === yields ? value : { type: 'known', yields, uses: value.uses, value };
}

export function conditional(test: Expression, then: Expression, otherwise: Expression, yields: ValueType): Expression {
  if (test.type === 'literal') return known(test.value ? then : otherwise, yields);
  return { type: 'conditional', yields, uses: test.uses | then.uses | otherwise.uses, test, then, otherwise };
}

export function block(body: Body, value: Expression): Expression {
  if (body.length === 0) return value;
  let { uses } = value;
  for (const each of body) {
    if (each.type === 'place') continue;
    uses |=
      each.type === 'variable' ? each.binding.value.uses : each.type === 'effect' ? each.value.uses : UNPREDICTABLE;
  }
  return { type: 'block', yields: typeOf(value), uses, body, value };
}

/** What a loop takes from outside, given what its turns use. */
export function usesOfLoop({ over, focus }: Loop, turn: Expression): number {
  return over.uses | (focus === undefined ? turn.uses : turn.uses & ~FOCUS);
}

export function each(loop: Loop, value: Expression, yields: ValueType, isMany = false): Expression {
  return { type: 'each', yields, uses: usesOfLoop(loop, value), loop, value, isMany };
}

export function some(loop: Loop, test: Expression): Expression {
  return { type: 'some', yields: 'boolean', uses: usesOfLoop(loop, test), loop, test };
}

export function withFocus(item: Expression, position: Expression, size: Expression, value: Expression): Expression {
  const uses = item.uses | position.uses | size.uses | (value.uses & ~(FOCUS | CURRENT));
  return { type: 'focus', yields: typeOf(value), uses, item, position, size, value };
}

export function one(node: Expression, certain: boolean): Expression {
  return { type: 'one', yields: 'node-set', uses: node.uses, node, certain };
}

export function first(items: Expression): Expression {
  return items.type === 'one' ? items.node : { type: 'first', yields: 'item', uses: items.uses, items };
}

export const atomsOf = (nodes: Expression): Expression => ({ type: 'atoms', yields: 'item', uses: nodes.uses, nodes });

export function atomText(atom: Expression): Expression {
  return typeOf(atom) === 'string' ? atom : { type: 'atom-text', yields: 'string', uses: atom.uses, atom };
}

export function lambda(params: readonly Binding[], value: Expression): Expression {
  return { type: 'lambda', yields: 'item', uses: value.uses, params, value };
}

export function attempt(value: Expression, error: Binding, handler: Expression, yields: ValueType): Expression {
  return { type: 'attempt', yields, uses: value.uses | handler.uses, value, error, handler };
}

export const isDefined = (value: Expression): Expression => invoke('isDefined', 'boolean', [value]);

export function and(left: Expression, right: Expression): Expression {
  return left === YES ? right : right === YES ? left : binary('and', left, right);
}

export function or(left: Expression, right: Expression): Expression {
  return left === NO ? right : right === NO ? left : binary('or', left, right);
}

/** A local variable, or with no value of its own a parameter or the variable of a loop. */
export function newBinding(name: string, source: XNode, type: ValueType, value = ABSENT): Binding {
  return { name, key: name, source, isParameter: value === ABSENT, slot: undefined, value, type };
}

export function read(binding: Binding): Expression {
  return { type: 'variable', uses: LOCAL, binding };
}

/** Gives a value a name, for code that needs it more than once. */
export function declare(name: string, source: XNode, value: Expression): [Instruction, Expression] {
  const binding = { ...newBinding(name, source, typeOf(value), value), isParameter: false };
  return [{ type: 'variable', source, binding }, read(binding)];
}

export const effect = (source: XNode, value: Expression): Instruction => ({ type: 'effect', source, value });

export function when(source: XNode, test: Expression, body: Body, otherwise?: Body): Instruction {
  const branches = [{ source, test }, ...(otherwise ? [{ source, test: undefined }] : [])];
  return {
    type: 'choose',
    source,
    branches: branches.map((branch, i) => ({ ...branch, body: i ? otherwise! : body })),
  };
}
