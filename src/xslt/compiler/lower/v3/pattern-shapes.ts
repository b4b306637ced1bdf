// What can be told about a pattern from the way it is written.
import { ANY_ITEM, type ItemType } from '../../../types/sequence-type.js';
import type { Form, Syntax3 } from '../../../xpath/syntax3.js';
import { ANY_NODE, either, nodeType } from '../../infer/v3/sequence-types.js';
import { lowerNodeTest } from './expressions/node-tests.js';

export function unwrapped(syntax: Syntax3): Syntax3 {
  return syntax.type === 'sequence' && syntax.items.length === 1 ? unwrapped(syntax.items[0]) : syntax;
}

export function branchesOf(given: Syntax3): Syntax3[] {
  const syntax = unwrapped(given);
  return syntax.type === 'binary' && syntax.operator === '|'
    ? [...branchesOf(syntax.left), ...branchesOf(syntax.right)]
    : [syntax];
}

/** `document-node()` stands for itself, though it is a step on the child axis, unless that is written out. */
export function lastStepOf(syntax: Syntax3): Form<'step'> | undefined {
  const last = syntax.type === 'path' ? syntax.right : syntax;
  if (last.type !== 'step') return undefined;
  const isDocument =
    last === syntax &&
    last.axis === 'child' &&
    !last.namesAxis &&
    last.test.type === 'node' &&
    last.test.kind === 'document';
  return isDocument ? { ...last, axis: 'self' } : last;
}

/** XSLT 3.0 §6.5. */
export function defaultPriority(syntax: Syntax3): number {
  if (syntax.type === 'binary' && syntax.operator !== '|') return defaultPriority(unwrapped(syntax.left));
  if (syntax.type === 'root' || syntax.type === 'context') return syntax.type === 'root' ? -0.5 : -1;
  if (isOnContext(syntax)) return 1;
  if (syntax.type !== 'step' || syntax.predicates.length > 0) return 0.5;
  const { test } = syntax;
  if (test.type === 'name') return [0, -0.25, -0.5][[test.uri, test.local].filter((part) => part === undefined).length];
  const { name, annotation } = test.element ?? test;
  return name !== undefined && annotation !== undefined
    ? 0.25
    : name !== undefined || annotation !== undefined
      ? 0
      : -0.5;
}

export const isOnContext = (syntax: Syntax3): boolean =>
  syntax.type === 'context' || (syntax.type === 'filter' && isOnContext(syntax.base));

export const isSimpleStep = (given: Syntax3): boolean =>
  branchesOf(given).every(
    (each) => each.type === 'step' && (each.axis === 'child' || each.axis === 'attribute' || each.axis === 'namespace'),
  );

/** `//name` asks only that the root is a document, which takes no test at each ancestor. */
export function isAnywhereInDocument(syntax: Syntax3): boolean {
  if (syntax.type !== 'path' || syntax.left.type !== 'root' || syntax.right.type !== 'step') return false;
  const { axis, test, predicates } = syntax.right;
  return axis === 'descendant-or-self' && test.type === 'node' && test.kind === undefined && predicates.length === 0;
}

export function startsAtContext(syntax: Syntax3): boolean {
  if (syntax.type === 'path' || syntax.type === 'filter')
    return startsAtContext(syntax.type === 'path' ? syntax.left : syntax.base);
  return syntax.type !== 'variable' && syntax.type !== 'call' && syntax.type !== 'root';
}

export function mayFail(given: Syntax3): boolean {
  const syntax = unwrapped(given);
  if (syntax.type === 'path' || syntax.type === 'binary') return mayFail(syntax.left) || mayFail(syntax.right);
  return syntax.type === 'step' ? syntax.predicates.length > 0 : syntax.type !== 'root' && syntax.type !== 'context';
}

/** The type of all that a pattern can match. */
export function matchedType(syntax: Syntax3): ItemType {
  const types = branchesOf(syntax).map((branch) => {
    const last = lastStepOf(branch);
    if (branch.type === 'root' || last === undefined)
      return branch.type === 'root' ? nodeType('document').item : isOnContext(branch) ? ANY_ITEM : ANY_NODE;
    return lowerNodeTest(last.axis, last.test).item;
  });
  return types.map((item) => ({ item, occurs: '1' }) as const).reduce((a, b) => either(a, b) as typeof a).item;
}
