// What is worked out once, and kept for the rest of the render.
import {
  CURRENT,
  type Expression,
  IMPURE,
  LOCAL,
  NODE,
  type Numbering,
  ROOT,
  typeOf,
  usesOf,
} from '../ir/expression.js';
import { childrenOfExpression } from '../ir/children.js';
import { isSequenceForm, type SequenceExpression } from '../ir/sequence-forms.js';
import { isSingle } from '../ir/shapes.js';

/** Whether an expression takes a whole list of nodes or items, and goes through it. */
export function goesThroughList(expression: Expression): boolean {
  const isList = (arg: Expression): boolean => ['node-set', 'items', 'any'].includes(typeOf(arg)) && !isSingle(arg);
  if (expression.type === 'call') {
    const { name, callee, args } = expression;
    if (name === 'count') return args[0].type !== 'variable' && isList(args[0]);
    const takesAll = name === 'sum' || callee.kind === 'runtime';
    return takesAll && args.some((arg, i) => callee.params[i] === 'node-set' && isList(arg));
  }
  if (expression.type === 'routine-call') {
    // One node or map stands for all that is in it.
    return expression.args.some((arg) => isList(arg) || typeOf(arg) === 'item');
  }
  if (expression.type === 'each' || expression.type === 'some') return isList(expression.loop.over);
  return expression.type === 'invoke' ? expression.goesThroughList === true : expression.type === 'total';
}

function isCostly(expression: Expression): boolean {
  if (goesThroughList(expression)) return true;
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

/** Whether `xsl:number` may go on from the number of an earlier node. */
export function keepsCounts({ count = [], from = [] }: Numbering): boolean {
  return !(usesOf([...count, ...from]) & (CURRENT | LOCAL | IMPURE));
}

/** Whether the step of a pattern selects the same from a parent each time, and is kept for all its children. */
export function keepsSelection(selection: Expression): boolean {
  return selection.uses === NODE;
}
