import type { Axis } from '../../xpath/syntax.js';
import { type Expression, NODE, POSITION, ROOT, type Step, typeOf } from './expression.js';
import { isSequenceForm } from './sequence-forms.js';

/**
 * The order in which a path gives its nodes, if each step runs from each node of the previous step in document order.
 */
export type Order = 'ordered' | 'reversed' | 'distinct' | 'repeated';

const REVERSE = new Set<Axis>(['ancestor', 'ancestor-or-self', 'preceding', 'preceding-sibling']);
const DOWN_ONE = new Set<Axis>(['child', 'attribute', 'namespace']);

/** A predicate such as `[1]`, `[$i + 1]` or `[last()]`: one number for all nodes. */
export function isIndex(predicate: Expression): boolean {
  return typeOf(predicate) === 'number' && !(predicate.uses & (NODE | POSITION | ROOT));
}

function givesOneEach({ axis, test, predicates }: Step): boolean {
  if (axis === 'self' || axis === 'parent' || (axis === 'attribute' && test.type === 'name')) return true;
  return predicates.some(isIndex);
}

/** What a variable is bound to, where that is fixed. */
function definitionOf(expression: Expression): Expression | undefined {
  if (expression.type !== 'variable') return undefined;
  const { isParameter, slot, value, type } = expression.binding;
  // Top-level variables may refer to each other in a circle.
  return isParameter || type !== 'node-set' || (slot !== undefined && startsAtVariable(value)) ? undefined : value;
}

function startsAtVariable(path: Expression): boolean {
  while (path.type === 'step' || path.type === 'filter') path = path.base;
  return path.type === 'variable';
}

/** Whether a node-set has at most one node. */
export function isSingle(expression: Expression): boolean {
  if (isSequenceForm(expression)) return expression.type === 'one';
  switch (expression.type) {
    case 'context':
    case 'root':
    case 'current':
      return true;
    case 'step':
      return givesOneEach(expression) && isSingle(expression.base);
    case 'filter':
      return expression.predicates.some(isIndex) || isSingle(expression.base);
    case 'call':
      return expression.name === 'document' && typeOf(expression.args[0]) === 'string';
    case 'variable': {
      const definition = definitionOf(expression);
      return definition !== undefined && isSingle(definition);
    }
    case 'binary':
    case 'literal':
    case 'negate':
    case 'concat':
    case 'numbering':
    case 'content':
    case 'failure':
      return false;
  }
}

/** Whether no node of a node-set is an ancestor of another. */
function isFlat(expression: Expression): boolean {
  if (isSingle(expression)) return true;
  if (expression.type === 'filter') return isFlat(expression.base);
  if (expression.type !== 'step') {
    const definition = definitionOf(expression);
    return definition !== undefined && isFlat(definition);
  }
  const { axis, base } = expression;
  if (axis === 'attribute' || axis === 'namespace') return true;
  if (axis === 'child' || axis === 'self') return isFlat(base);
  return (axis === 'following-sibling' || axis === 'preceding-sibling') && isSingle(base);
}

export function orderOf(step: Step): Order {
  const { axis, base } = step;
  if (axis === 'self' || axis === 'attribute' || axis === 'namespace') return 'ordered';
  if (isSingle(base)) return REVERSE.has(axis) && !givesOneEach(step) ? 'reversed' : 'ordered';
  if ((axis === 'child' || axis === 'descendant' || axis === 'descendant-or-self') && isFlat(base)) return 'ordered';
  return DOWN_ONE.has(axis) ? 'distinct' : 'repeated';
}
