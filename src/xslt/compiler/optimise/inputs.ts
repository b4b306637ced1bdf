// Much of what a row works out is the same as for the row before: `math:max(../item/price)`, or `$nodes/id` in a
// predicate. Such a value depends only on a few inputs, and is used again for as long as those stay the same.
import { childrenOfExpression, childrenOfInstruction } from '../ir/children.js';
import { CURRENT, type Expression, FOCUS, IMPURE, LOCAL, NODE, POSITION, SIZE, typeOf } from '../ir/expression.js';
import type { Binding } from '../ir/program.js';
import { isSingle } from '../ir/shapes.js';
import { goesThroughList } from './kept.js';
import { cannotFail } from './predicates.js';

/** What is wanted of a path: its first node, all its nodes, or a list that can be indexed when it comes again. */
export type Demand = 'first' | 'list' | 'index';

/** What the emitter knows of the place where an expression stands. */
export interface Surroundings {
  /** Whether a loop has begun since a variable was bound or, without one, since the current node was set. */
  isInLoopOf(binding: Binding | undefined): boolean;
  isLoopVariable(binding: Binding): boolean;
  /** The variables that are computed, and may fail, when they are read. */
  readonly lazy: ReadonlySet<Binding>;
}

const UPWARD = ['parent', 'ancestor', 'ancestor-or-self'];
const STARTS = ['context', 'current', 'variable', 'one'];
/** These depend on the focus or the render in ways that no input stands for. */
const OPAQUE = ['context', 'focus-item', 'passes', 'state', 'focus', 'lambda', 'attempt', 'remembered', 'numbering'];

/** `..` or `ancestor::order`, which many nodes have in common. */
function isUpward(path: Expression): boolean {
  if (path.type !== 'step' || !UPWARD.includes(path.axis)) return false;
  return (
    path.predicates.every(({ uses }) => !(uses & ~FOCUS)) && (STARTS.includes(path.base.type) || isUpward(path.base))
  );
}

/** The variables and upward paths, and perhaps `current()`, that decide a value together with the document. */
export function inputsOf(expression: Expression, lazy?: ReadonlySet<Binding>): Expression[] | undefined {
  const inputs: Expression[] = [];
  const bound = new Set<Binding | undefined>();
  // `focus` has the bits of the outer focus, while that is still the one in force.
  const visit = (part: Expression, focus: number, isGuarded: boolean): boolean => {
    const outer = focus | CURRENT | LOCAL;
    if (!(part.uses & outer)) return true;
    if (part.type === 'variable') {
      if (!bound.has(part.binding)) inputs.push(part);
      bound.add(part.binding);
      return !(isGuarded && lazy?.has(part.binding));
    }
    const isOutside = !(part.uses & FOCUS & ~focus) && !(part.uses & LOCAL && bound.size > inputs.length);
    const isCurrent = part.type === 'current' || (part.type === 'focus-item' && part.which === 'current');
    // An input is computed first, though the expression may have a test that prevents an error.
    if (isCurrent || (isUpward(part) && isOutside && (!isGuarded || cannotFail(part)))) return !!paths.push(part);
    if (OPAQUE.includes(part.type) || (part.type === 'call' && (part.callee.uses ?? 0) & outer)) return false;
    const { expressions, instructions } = childrenOfExpression(part);
    for (const instruction of instructions) {
      if (!childrenOfInstruction(instruction).expressions.every((each) => visit(each, focus, true))) return false;
      if (instruction.type === 'variable') bound.add(instruction.binding);
    }
    const loop = part.type === 'each' || part.type === 'some' ? part.loop : undefined;
    if (loop?.binding !== undefined) bound.add(loop.binding);
    const setsFocus = part.type === 'step' || part.type === 'filter' || loop?.focus !== undefined;
    const isLazy = setsFocus || loop !== undefined || part.type === 'conditional' || part.type === 'binary';
    return expressions.every((each, i) => visit(each, i > 0 && setsFocus ? 0 : focus, isGuarded || (i > 0 && isLazy)));
  };
  const paths: Expression[] = [];
  const isKnown = !(expression.uses & (IMPURE | POSITION | SIZE)) && visit(expression, NODE, false);
  return isKnown ? [...paths, ...inputs] : undefined;
}

function hasStep(path: Expression, test: (step: Expression & { type: 'step' | 'filter' }) => boolean): boolean {
  return (path.type === 'step' || path.type === 'filter') && (test(path) || hasStep(path.base, test));
}

/** Whether a path takes time in proportion to the data. */
function isLong(path: Expression, demand: Demand): boolean {
  if (isUpward(path)) return false;
  if (hasStep(path, ({ predicates }) => predicates.some((each) => each.uses & NODE))) return true;
  return demand !== 'first' && hasStep(path, () => true) && !isSingle(path);
}

/** A variable that is made from the context node has another value in each turn. */
function isNewEachTime({ value }: Binding): boolean {
  return (value.uses & (NODE | POSITION | CURRENT)) !== 0 && inputsOf(value) === undefined;
}

/** The inputs of an expression, if it is costly and they may well come again. */
export function inputsToReuseBy(expression: Expression, demand: Demand, place: Surroundings): Expression[] | undefined {
  const isAggregate = goesThroughList(expression);
  const inputs = isAggregate || isLong(expression, demand) ? inputsOf(expression, place.lazy) : undefined;
  if (inputs === undefined) return undefined;
  let isLikely = false;
  for (const input of inputs) {
    const binding = input.type === 'variable' ? input.binding : undefined;
    if (input.type === 'step' || place.isInLoopOf(binding)) isLikely = true;
    else if (binding === undefined || place.isLoopVariable(binding) || isNewEachTime(binding)) return undefined;
    // What is left of those that are made from the context node is made from an ancestor.
    else if (binding.value.uses & NODE) isLikely = true;
    // A caller's loop may pass the same list each time. That is too rare to check for at each path from a parameter.
    else if (isAggregate || demand === 'index' || expression.type === 'filter')
      isLikely ||= ['node-set', 'items', 'any'].includes(typeOf(input));
  }
  return isLikely ? inputs : undefined;
}
