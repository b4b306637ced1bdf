// Which local variables a part of the IR reads, and whether it is sure to.
import { type Children, childrenOfExpression, childrenOfInstruction } from '../../ir/children.js';
import { type Expression, IMPURE, LOCAL } from '../../ir/expression.js';
import type { Body, Instruction } from '../../ir/instruction.js';
import type { Binding } from '../../ir/program.js';

const NONE: ReadonlySet<Binding> = new Set();
const known = new WeakMap<object, ReadonlySet<Binding>>();

function readsOfAll(expressions: readonly Expression[], instructions: Body): ReadonlySet<Binding> {
  const sets = [...expressions.map(readsOf), ...instructions.map(readsIn)].filter((set) => set.size > 0);
  return sets.length < 2 ? (sets[0] ?? NONE) : new Set(sets.flatMap((set) => [...set]));
}

export function readsOf(expression: Expression): ReadonlySet<Binding> {
  if (!(expression.uses & LOCAL)) return NONE;
  if (!known.has(expression)) {
    const { expressions, instructions } = childrenOfExpression(expression);
    known.set(
      expression,
      expression.type === 'variable' ? new Set([expression.binding]) : readsOfAll(expressions, instructions),
    );
  }
  return known.get(expression)!;
}

export function readsIn(instruction: Instruction): ReadonlySet<Binding> {
  if (!known.has(instruction)) {
    const { expressions, instructions } = childrenOfInstruction(instruction);
    known.set(instruction, readsOfAll(expressions, instructions));
  }
  return known.get(instruction)!;
}

function alwaysIn(expression: Expression, binding: Binding): boolean {
  if (!readsOf(expression).has(binding)) return false;
  const sure = (part: Expression): boolean => alwaysIn(part, binding);
  if (expression.type === 'variable') return true;
  if (expression.type === 'conditional')
    return sure(expression.test) || (sure(expression.then) && sure(expression.otherwise));
  if (expression.type === 'binary' && (expression.operator === 'and' || expression.operator === 'or'))
    return sure(expression.left);
  if (expression.type === 'step' || expression.type === 'filter') return sure(expression.base);
  if (expression.type === 'each' || expression.type === 'some') return sure(expression.loop.over);
  const { expressions, instructions } = childrenOfExpression(expression);
  return expression.type !== 'lambda' && isAlwaysRead(binding, instructions, expressions);
}

function alwaysBy(instruction: Instruction, binding: Binding): boolean {
  if (!readsIn(instruction).has(binding) || (instruction.type === 'variable' && instruction.isLazy)) return false;
  if (instruction.type === 'for-each') return alwaysIn(instruction.select, binding);
  if (instruction.type === 'choose') {
    const { branches } = instruction;
    const isInAll =
      branches.at(-1)!.test === undefined && branches.every(({ body }) => isAlwaysRead(binding, body, []));
    return isInAll || alwaysIn(branches[0].test!, binding);
  }
  const { expressions, instructions } = childrenOfInstruction(instruction);
  return isAlwaysRead(binding, instructions, expressions);
}

/** Whether every path through some code reads a variable. */
export function isAlwaysRead(binding: Binding, body: Body, values: readonly Expression[]): boolean {
  return body.some((each) => alwaysBy(each, binding)) || values.some((each) => alwaysIn(each, binding));
}

/** Whether a variable is read inside a node of one of these types, itself or through lazy variables that read it. */
export function isReadUnder(
  types: readonly string[],
  binding: Binding,
  body: Body,
  values: readonly Expression[],
): boolean {
  const readers = [binding];
  const hasReader = (reads: ReadonlySet<Binding>): boolean => readers.some((each) => reads.has(each));
  const inInstruction = (each: Instruction): boolean => {
    if (!hasReader(readsIn(each))) return false;
    if (each.type === 'variable' && each.isLazy) readers.push(each.binding);
    return types.includes(each.type) || below(childrenOfInstruction(each));
  };
  const inExpression = (each: Expression): boolean =>
    hasReader(readsOf(each)) && (types.includes(each.type) || below(childrenOfExpression(each)));
  const below = ({ expressions, instructions }: Children): boolean =>
    instructions.some(inInstruction) || expressions.some(inExpression);
  return body.some(inInstruction) || values.some(inExpression);
}

/** Whether a value may depend on the fields of the render that a call of a template sets. */
export function seesState(value: Expression): boolean {
  if (value.type === 'state' || value.uses & IMPURE) return true;
  const below = ({ expressions, instructions }: Children): boolean =>
    expressions.some(seesState) || instructions.some((each) => below(childrenOfInstruction(each)));
  return (value.uses & LOCAL) !== 0 && below(childrenOfExpression(value));
}

const HARMLESS_FORMS = [
  'literal',
  'variable',
  'context',
  'current',
  'focus-item',
  'fixed',
  'once',
  'known',
  'state',
  'one',
  'first',
  'atoms',
  'atom-text',
  'joined-atoms',
  'concat',
  'conditional',
  'binary',
  'call',
  'sequence',
];
const HARMLESS_CALLS = [
  'isDefined',
  'orEmpty',
  'tunnelValue',
  'contextNode',
  'presentItem',
  'boxedAtom',
  'boxedDouble',
  'unboxed',
];

/** Whether a value is cheap and hardly able to fail, so that putting it off would cost more than computing it. */
export function isHarmless(value: Expression): boolean {
  if (value.type === 'step')
    return (
      ['child', 'attribute', 'parent', 'self'].includes(value.axis) &&
      value.predicates.length === 0 &&
      isHarmless(value.base)
    );
  const isKnown = value.type === 'invoke' ? HARMLESS_CALLS.includes(value.name) : HARMLESS_FORMS.includes(value.type);
  return isKnown && childrenOfExpression(value).expressions.every(isHarmless);
}
