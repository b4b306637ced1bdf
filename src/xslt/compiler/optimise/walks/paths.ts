import { xsltName } from '../../../stylesheet-nodes.js';
import { type Expression, isPositional, type Step } from '../../ir/expression.js';
import { nameKeyOf } from '../../ir/node-tests.js';
import {
  along,
  both,
  crossesList,
  either,
  ELSEWHERE,
  ITEM,
  LIST,
  passesTest,
  regionsIn,
  ROOT_NODE,
  unionOver,
  type Verdict,
} from './regions.js';
import type { Frame, Survey } from './survey.js';
import { regionsOf, truthOf } from './values.js';

const OTHER_USE = 'its items are counted, kept or otherwise used outside one loop over them';

const isFirst = (predicate: Expression | undefined): boolean => predicate?.type === 'literal' && predicate.value === 1;

/** Whether a step asks the list for one child at most, which it can give at any time. */
export function isPeek(step: Step, wantsOne = false): boolean {
  const key = step.axis === 'child' ? nameKeyOf(step) : undefined;
  if (key === undefined) return false;
  return key !== 'item' || isFirst(step.predicates[0]) || (wantsOne && step.predicates.length === 0);
}

/** The regions in which the predicates may hold. */
export function filtered(regions: number, predicates: readonly Expression[], frame: Frame, survey: Survey): number {
  const mayHold = (node: number): boolean =>
    predicates.every((predicate) => truthOf(predicate, { ...frame, node }, survey) !== false);
  return unionOver(regions, (region) => (mayHold(region) ? region : 0));
}

/** `use` says that only the first node is looked at, or that the step is the one of a walk. */
export function afterStep(step: Step, base: number, frame: Frame, survey: Survey, use?: 'first' | 'walk'): number {
  const { axis, test, predicates } = step;
  const reached = unionOver(base, (from) => {
    if (use !== 'walk' && crossesList(axis, from)) {
      if (isPeek(step, use === 'first')) survey.peeks = true;
      else if (axis === 'child')
        survey.needsList(survey.source.kids().some((child) => xsltName(child) === 'sort') ? 'it is sorted' : OTHER_USE);
      else survey.needsList(`the ${axis} axis goes through it`);
    }
    const regions = along(axis, from, survey.place);
    if (axis === 'attribute' || axis === 'namespace') return regions;
    return unionOver(regions, (region) => (passesTest(test, region, survey.place) === false ? 0 : region));
  });
  return filtered(reached, predicates, frame, survey);
}

/** Whether an alternative of a pattern matches the context node, which is of one region. */
export function matchesPath(path: Expression, frame: Frame, survey: Survey): Verdict {
  const { node } = frame;
  if (path.type === 'context') return true;
  if (path.type === 'root') return node === ELSEWHERE ? undefined : node === ROOT_NODE;
  if (path.type !== 'step') return void regionsOf(path, frame, survey);
  const { axis, test, predicates, base } = path;
  const isDeep = axis === 'descendant-or-self';
  if (node === ROOT_NODE && !isDeep) return false;
  const isElement = node <= ITEM;
  let verdict = axis === 'attribute' ? (isElement ? false : undefined) : passesTest(test, node, survey.place);
  // A node that is not known may be an attribute, which `node()` does not match.
  if (!isElement && verdict === true) verdict = undefined;
  if (verdict === false) return false;
  if (base.type !== 'context') {
    const above = regionsIn(along(isDeep ? 'ancestor-or-self' : 'parent', node, survey.place));
    const verdicts = above.map((region) => matchesPath(base, { ...frame, node: region }, survey));
    verdict = both(verdict, verdicts.reduce(either, false));
  }
  if (node === ITEM && predicates.some(isPositional)) survey.needsList('a pattern tests the position of an item');
  if (predicates.length === 0) return verdict;
  // To find a position, the predicates are also tested on the siblings.
  const tried = node === LIST ? along('following-sibling', node, survey.place) : 0;
  return filtered(node | tried, predicates, frame, survey) & node ? both(verdict, undefined) : false;
}
