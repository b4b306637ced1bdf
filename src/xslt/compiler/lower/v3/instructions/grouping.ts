// `xsl:for-each-group` and `xsl:analyze-string`, whose turns are more than an item.
import { type ItemType } from '../../../../types/sequence-type.js';
import type { XslElement } from '../../../checked/constructs.js';
import { atomicType, either, repeated } from '../../../infer/v3/sequence-types.js';
import { EMPTY_STRING } from '../../../ir/build.js';
import { invoke, isDefined, lambda, newBinding, read, RENDER, when } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import type { Instruction } from '../../../ir/instruction.js';
import type { Binding } from '../../../ir/program.js';
import { collationOf } from '../expressions/focus.js';
import { lowerExpression } from '../expressions/index.js';
import { lowerMatch } from '../patterns.js';
import { at, onCurrentItem, type Scope } from '../scope.js';
import { atomized } from '../values/atomize.js';
import { converted } from '../values/convert.js';
import { toItems, toList } from '../values/forms.js';
import { stringOf } from '../values/text.js';
import type { Typed } from '../values/typed.js';
import { childrenNamed, contentOf, lowerBody } from './constructors.js';
import { type Enter, ofEachItem, sortedEntries } from './sort.js';
import { optionalText } from './text.js';
import { NOTHING, type Written } from './written.js';

/** A loop over the entries of an array, each of which has a context item of its own. */
export function overEntries(
  entries: Expression,
  item: ItemType,
  enter: Enter,
  scope: Scope,
  fill: (inner: Scope) => Written,
): Written {
  const binding: Binding = newBinding('entry', scope.source, 'item');
  const [context, entered] = enter(read(binding), scope);
  const inner = onCurrentItem(entered, item);
  const { body, type } = fill(inner);
  const loop: Instruction = {
    type: 'for-each',
    source: scope.source,
    select: entries,
    sorts: [],
    body,
    focus: inner.focus.use,
    entry: { binding, item: context },
  };
  return { body: [loop], type: repeated(type, '*') };
}

function groupsOf(element: XslElement, population: Typed, scope: Scope): Expression {
  const items = toList(population);
  const start = element.pattern('group-starting-with');
  const pattern = start ?? element.pattern('group-ending-with');
  if (pattern !== undefined) {
    const param = newBinding('item', scope.source, 'item');
    return invoke('groupsAtPattern', 'items', [
      items,
      lambda([param], lowerMatch(pattern, read(param), scope)),
      start !== undefined,
    ]);
  }
  const by = element.expression('group-by');
  const keysOf = ofEachItem(population.type.item, scope, (inner) =>
    toItems(atomized(lowerExpression(by ?? element.expression('group-adjacent')!, inner))),
  );
  const collation = collationOf(scope, optionalText(element, 'collation', scope), 'XTDE1110');
  return invoke(by === undefined ? 'adjacentGroups' : 'groupsByKey', 'items', [
    RENDER,
    items,
    keysOf,
    element.flag('composite') === true,
    collation,
  ]);
}

export function lowerForEachGroup(element: XslElement, scope: Scope): Written {
  const population = lowerExpression(element.expression('select')!, scope);
  const { item } = population.type;
  const enter: Enter = (entry, outer) => {
    const form = population.form === 'nodes' ? 'nodes' : 'items';
    const ir = invoke('itemsOfGroup', form === 'nodes' ? 'node-set' : 'items', [entry]);
    const group: Typed = { ir, form, type: { item, occurs: '+' }, bare: population.bare };
    return [invoke('firstOfGroup', 'item', [entry]), { ...outer, group, state: { ...outer.state, group: entry } }];
  };
  const groups = groupsOf(element, population, scope);
  const sorted = sortedEntries(groups, item, element, scope, enter) ?? groups;
  return overEntries(sorted, item, enter, scope, (inner) => lowerBody(contentOf(element), inner));
}

export function lowerAnalyzeString(element: XslElement, scope: Scope): Written {
  const role = { code: 'XPTY0004', what: 'The text of xsl:analyze-string' };
  const input = converted(
    lowerExpression(element.expression('select')!, scope),
    atomicType('string', '?'),
    role,
    scope,
  );
  const [regex, flags = EMPTY_STRING] = ['regex', 'flags'].map((name) => optionalText(element, name, scope));
  const parts = invoke('analyzeText', 'items', [RENDER, stringOf(input), regex, flags]);
  const enter: Enter = (entry, outer) => [
    invoke('textOfPart', 'item', [entry]),
    { ...outer, state: { ...outer.state, captures: invoke('groupsOfPart', 'item', [entry]) } },
  ];
  return overEntries(parts, atomicType('string').item, enter, scope, (inner) => {
    const [matching, other] = ['matching-substring', 'non-matching-substring'].map((name) => {
      const [branch] = childrenNamed(element, name);
      return branch === undefined ? NOTHING : lowerBody(branch.children, at(inner, branch));
    });
    return {
      body: [when(scope.source, isDefined(inner.state.captures!), matching.body, other.body)],
      type: either(matching.type, other.type),
    };
  });
}
