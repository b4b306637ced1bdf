// What is worked out once, and kept for the rest of the render.
import {
  CURRENT,
  type Expression,
  FOCUS,
  IMPURE,
  LOCAL,
  NODE,
  type Numbering,
  ROOT,
  usesOf,
} from '../ir/expression.js';
import { childrenOfExpression } from '../ir/children.js';
import { isSequenceForm, type SequenceExpression } from '../ir/sequence-forms.js';

function isCostly(expression: Expression): boolean {
  if (isSequenceForm(expression)) return isCostlyForm(expression);
  switch (expression.type) {
    case 'step':
    case 'filter':
      return true;
    case 'binary':
      return expression.operator === '|' || isCostly(expression.left) || isCostly(expression.right);
    case 'call':
      return expression.yields === 'node-set' || expression.name === 'sum' || expression.args.some(isCostly);
    case 'literal':
    case 'context':
    case 'root':
    case 'current':
    case 'variable':
    case 'failure':
      return false;
    // These add little to their parts, which are kept on their own.
    case 'negate':
    case 'concat':
    case 'numbering':
    case 'content':
      return false;
  }
}

function isCostlyForm(expression: SequenceExpression): boolean {
  const { type } = expression;
  if (type === 'each' || type === 'some' || type === 'routine-call') return true;
  return type !== 'lambda' && type !== 'once' && childrenOfExpression(expression).expressions.some(isCostly);
}

/** Whether an expression, such as `count(//item)`, is computed only once for each document in a render. */
export function isKept(expression: Expression, repeated: boolean): boolean {
  return repeated && (expression.uses & ~ROOT) === 0 && isCostly(expression);
}

/** What a sum or a count of a path can be kept by: the parent in `../item/price`, the variable in `$group/price`. */
export function originOfTotal(path: Expression, repeated: boolean): 'parent' | Expression | undefined {
  if (path.type !== 'step' || !repeated) return undefined;
  let first = path;
  let uses = usesOf(first.predicates);
  while (first.base.type === 'step') uses |= usesOf((first = first.base).predicates);
  const { base } = first;
  if (uses & ~FOCUS) return undefined;
  if (base.type === 'context' && first.axis === 'parent' && first !== path) return 'parent';
  return base.type === 'variable' && base.uses !== 0 ? base : undefined;
}

/** Whether `xsl:number` may go on from the number of an earlier node. */
export function keepsCounts({ count = [], from = [] }: Numbering): boolean {
  return !(usesOf([...count, ...from]) & (CURRENT | LOCAL | IMPURE));
}

/** Whether the step of a pattern selects the same from a parent each time, and is kept for all its children. */
export function keepsSelection(selection: Expression): boolean {
  return selection.uses === NODE;
}
