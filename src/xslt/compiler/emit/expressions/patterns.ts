import { ATTRIBUTE, DOCUMENT } from '../../../../dom/node-kind.js';
import { CONTEXT_NODE, step as makeStep } from '../../ir/build.js';
import { type Expression, isPositional, type Pattern, type Step } from '../../ir/expression.js';
import { type Code, js, TRUE } from '../code.js';
import { onNode, type Site } from '../site.js';
import { keptBy } from './kept.js';
import { allOf, anyOf, inSomeTurn } from './logic.js';
import { asNodes, eachNode } from './node-sets.js';
import { emitNodeTest } from './node-tests.js';
import { asBoolean } from './values.js';

const ANCESTORS = makeStep(CONTEXT_NODE, 'ancestor-or-self', { type: 'node' });

/** Whether the context node matches (XSLT 1.0 §5.2). */
export function emitMatch(pattern: Pattern, at: Site): Code {
  return anyOf(
    at.f,
    pattern.map((path) => () => matchPath(path, at)),
  );
}

/** `tested` says that the node is known to pass the test of the last step. */
export function matchPath(path: Expression, at: Site, tested = false): Code {
  const { f, node } = at;
  if (path.type === 'context') return TRUE;
  if (path.type === 'root') return tested ? TRUE : js`${node}.kind === ${DOCUMENT}`;
  if (path.type !== 'step') return js`(${f.call('indexIn', asNodes(path, at), node)} >= 0)`;
  if (path.axis === 'descendant-or-self') {
    if (path.base.type === 'root') return TRUE;
    return inSomeTurn(f, (turn) =>
      eachNode(ANCESTORS, 'any', at, (above) => {
        f.tick();
        turn(matchPath(path.base, onNode(at, above)));
      }),
    );
  }
  const parent = (): Site => onNode(at, js`${node}.parent`);
  const predicates = path.predicates.some(isPositional)
    ? [() => isSelected(path, node, parent())]
    : path.predicates.map((predicate) => () => asBoolean(predicate, at));
  return allOf(f, [
    () => (tested ? TRUE : isOnAxis(path, at)),
    () => (tested ? TRUE : emitNodeTest(path.axis, path.test, node)),
    () => (path.base.type === 'context' ? TRUE : matchPath(path.base, parent())),
    ...predicates,
  ]);
}

function isOnAxis({ axis, test }: Step, { f, node }: Site): Code {
  if (test.type === 'name') return TRUE;
  if (axis === 'attribute') return js`${node}.kind === ${ATTRIBUTE}`;
  return test.type === 'node' ? f.call('isChild', node) : TRUE;
}

/** Positions are those among the siblings, so the step is run from the parent, once for all of them. */
function isSelected({ axis, test, predicates }: Step, node: Code, parent: Site): Code {
  const selection = makeStep(CONTEXT_NODE, axis, test, predicates);
  const select = (at: Site): Code => asNodes(selection, at);
  const nodes = parent.f.decide.keepsSelection(selection) ? keptBy(parent.node, parent, select) : select(parent);
  return js`(${parent.f.call('indexIn', nodes, node)} >= 0)`;
}
