// A variable is computed only on the code paths that read it. Other processors do the same, and stylesheets rely on it:
// a variable may be costly, or may fail, in the cases where a test keeps it from being used.
import { block } from '../../ir/build-sequences.js';
import { mapBody, mapExpression, mapInstruction, type Rewriter } from '../../ir/children.js';
import type { Expression } from '../../ir/expression.js';
import type { Body, Branch, Instruction, InstructionOf } from '../../ir/instruction.js';
import { isAlwaysRead, isHarmless, isReadUnder, readsIn, readsOf, seesState } from './reads.js';

type Variable = InstructionOf<'variable'>;

/** Each branch gets a copy of the code, so there is a bound on how many. */
const MOST_COPIES = 3;
const copies = new WeakMap<Variable, number>();

const bodyReads = (body: Body, { binding }: Variable): boolean => body.some((each) => readsIn(each).has(binding));
const reads = (expression: Expression | undefined, { binding }: Variable): boolean =>
  expression !== undefined && readsOf(expression).has(binding);

function intoBranches(variable: Variable, choice: InstructionOf<'choose'>): Instruction | undefined {
  const { branches, source } = choice;
  const tester = branches.findIndex(({ test }) => reads(test, variable));
  if (tester === 0) return undefined;
  const rest: Branch[] =
    tester < 0 ? [] : [{ source, test: undefined, body: [{ ...choice, branches: branches.slice(tester) }] }];
  const all = [...(tester < 0 ? branches : branches.slice(0, tester)), ...rest];
  if (all.filter(({ body }) => bodyReads(body, variable)).length > MOST_COPIES) return undefined;
  return { ...choice, branches: all.map((branch) => ({ ...branch, body: placed(variable, branch.body)[0] })) };
}

/** The instruction with the variable inside it, if it has a part that runs once at most and alone reads the variable. */
function into(variable: Variable, instruction: Instruction): Instruction | undefined {
  if (instruction.type === 'choose') return intoBranches(variable, instruction);
  if (instruction.type !== 'element') return undefined;
  const body = placed(variable, instruction.body)[0];
  return body[0]?.type === 'variable' && body[0].binding === variable.binding ? undefined : { ...instruction, body };
}

function intoValue(variable: Variable, value: Expression): Expression | undefined {
  const within = (part: Expression): Expression => {
    const [body, result] = part.type === 'block' ? placed(variable, part.body, part.value) : placed(variable, [], part);
    return block(body, result!);
  };
  if (value.type === 'block') return within(value);
  if (value.type !== 'conditional' || reads(value.test, variable)) return undefined;
  if (reads(value.then, variable) && reads(value.otherwise, variable)) {
    const count = (copies.get(variable) ?? 1) + 1;
    if (count > MOST_COPIES) return undefined;
    copies.set(variable, count);
  }
  return { ...value, then: within(value.then), otherwise: within(value.otherwise) };
}

/** A variable that cannot move further in is computed at its first use, if some code path does not use it. */
function declared(variable: Variable, body: Body, value: Expression | undefined): Variable {
  const { binding } = variable;
  const values = value === undefined ? [] : [value];
  if (isHarmless(binding.value) || isAlwaysRead(binding, body, values)) return variable;
  // `xsl:try` must not catch its error, and it must not see the state that is set for a call.
  const barriers = seesState(binding.value) ? ['attempt', 'with', 'lambda'] : ['attempt'];
  return isReadUnder(barriers, binding, body, values) ? variable : { ...variable, isLazy: true };
}

/** A body, and the value after it, with the variable as far inside as it can go, or without it if nothing reads it. */
function placed(variable: Variable, body: Body, value?: Expression): [Body, Expression | undefined] {
  const readers = body.filter((each) => readsIn(each).has(variable.binding));
  const isInValue = reads(value, variable);
  if (readers.length === 0) {
    const inner = isInValue ? intoValue(variable, value!) : value;
    return inner === undefined && isInValue ? [[...body, declared(variable, [], value)], value] : [body, inner];
  }
  const inner = readers.length === 1 && !isInValue ? into(variable, readers[0]) : undefined;
  return [
    inner === undefined
      ? [declared(variable, body, value), ...body]
      : body.map((each) => (each === readers[0] ? inner : each)),
    value,
  ];
}

function lazily(given: Body, last?: Expression): [Body, Expression | undefined] {
  let [body, value]: [Body, Expression | undefined] = [[], last];
  let end = given.length;
  for (let i = end - 1; i >= 0; i--) {
    const each = given[i];
    if (each.type !== 'variable' || each.isCertain) continue;
    [body, value] = placed(each, [...given.slice(i + 1, end), ...body], value);
    end = i;
  }
  return end === given.length ? [given, last] : [[...given.slice(0, end), ...body], value];
}

const rewriter: Rewriter = {
  expression(given) {
    const expression = mapExpression(given, rewriter);
    if (expression.type === 'content') return { ...expression, body: lazily(expression.body)[0] };
    if (expression.type !== 'block') return expression;
    const [body, value] = lazily(expression.body, expression.value);
    return body === expression.body ? expression : block(body, value!);
  },
  value: (expression) => rewriter.expression(expression),
  path: (path) => path,
  instruction(given) {
    const instruction = mapInstruction(given, rewriter);
    if (instruction.type !== 'choose')
      return 'body' in instruction ? { ...instruction, body: lazily(instruction.body)[0] } : instruction;
    return {
      ...instruction,
      branches: instruction.branches.map((branch) => ({ ...branch, body: lazily(branch.body)[0] })),
    };
  },
};

export function withLazyVariables(body: Body): Body {
  return lazily(mapBody(body, rewriter))[0];
}

export const withLazyValue = (value: Expression): Expression => rewriter.expression(value);
