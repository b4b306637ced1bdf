// Accumulators (XSLT 3.0 §18.2). The runtime walks a tree, and calls a routine at the start and the end of each node.
import { ANY_ITEM, ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import type { XslElement } from '../../../checked/constructs.js';
import { ANY_NODE } from '../../../infer/v3/sequence-types.js';
import { literal } from '../../../ir/build.js';
import {
  and,
  conditional,
  CONTEXT_ITEM,
  dataOf,
  invoke,
  newBinding,
  read,
  RENDER,
  siteOf,
  withFocus,
} from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import type { Template } from '../../../ir/program.js';
import { contextNode } from '../expressions/focus.js';
import { lowerExpression } from '../expressions/index.js';
import type { BuiltInCall } from '../expressions/inlined-calls.js';
import { atomizesTo, childrenNamed, selectOrContent } from '../instructions/constructors.js';
import { lowerMatch } from '../patterns.js';
import { at, onCurrentItem, type Scope, withLocal } from '../scope.js';
import { converted } from '../values/convert.js';
import { fromItems, toItem, toItems } from '../values/forms.js';
import { not } from '../values/truth.js';
import type { Typed } from '../values/typed.js';
import type { Components } from './components.js';
import { byGivenName, literalKey } from './given-names.js';
import { newRoutine, routineValue } from './routines.js';

/** The routine takes a node, whether it ends, and the value so far. Without that, it gives the initial value. */
function routineOf(element: XslElement, components: Components): Template {
  return components.for(element, () => {
    const params = (['item', 'boolean', 'items'] as const).map((yields, i) =>
      newBinding(['node', 'ends', 'value'][i], element.source, yields),
    );
    const [node, ends, before] = params.map(read);
    const type = element.sequenceType('as');
    const role = { code: 'XPTY0004', what: `The value of the accumulator ${element.text('name')}` };
    return newRoutine(`accumulator ${element.text('name')}`, element, params, components, (outer) => {
      const scope = onCurrentItem(outer, ANY_NODE);
      const inRule = withLocal(scope, 'value', fromItems(before, type ?? ANY_SEQUENCE));
      let next = before;
      for (const rule of childrenNamed(element, 'accumulator-rule')) {
        const applies = and(
          rule.text('phase') === 'end' ? ends : not(ends),
          lowerMatch(rule.pattern('match')!, CONTEXT_ITEM, at(inRule, rule)),
        );
        const value = converted(selectOrContent(rule, at(inRule, rule), atomizesTo(type)), type, role, scope);
        next = conditional(applies, toItems(value), next, 'items');
      }
      const initial = toItems(
        converted(lowerExpression(element.expression('initial-value')!, scope), type, role, scope),
      );
      return withFocus(
        node,
        literal(1),
        literal(1),
        conditional(invoke('isDefined', 'boolean', [before]), next, initial, 'items'),
      );
    });
  });
}

export function callAccumulator({ local, argument, scope }: BuiltInCall): Typed {
  const { accumulators } = scope.surroundings.package;
  const node = toItem(contextNode(scope, 'XTTE3360', 'XTDE3350'));
  const name = argument(0);
  const value = byGivenName(name, accumulators, 'accumulator', 'XTDE3340', scope, (element) =>
    invoke('accumulatedValue', 'items', [
      RENDER,
      siteOf(element),
      routineValue(routineOf(element, scope.components)),
      element.key('name'),
      node,
      local === 'accumulator-after',
    ]),
  );
  return fromItems(
    value,
    accumulators.get(literalKey(name.ir, scope)!)?.sequenceType('as') ?? { item: ANY_ITEM, occurs: '*' },
  );
}

/** A tree to which only some accumulators apply (XSLT 3.0 §18.2.2). */
export function restrictAccumulators(
  node: Expression,
  names: readonly string[] | undefined,
  { surroundings }: Scope,
): Expression {
  if (surroundings.package.accumulators.size === 0) return node;
  const keys = names?.includes('#all') ? [...surroundings.package.accumulators.keys()] : (names ?? []);
  return invoke('withAccumulators', 'item', [RENDER, node, dataOf(keys)]);
}
