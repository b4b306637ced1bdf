// The instructions that name their own sources: `xsl:merge` (XSLT 3.0 §15) and `xsl:source-document` (§18.1).
import { ANY_ITEM, type ItemType } from '../../../../types/sequence-type.js';
import { FN } from '../../../../xpath/syntax3.js';
import type { XslElement } from '../../../checked/constructs.js';
import { atomicType, nodeType } from '../../../infer/v3/sequence-types.js';
import { declare, invoke, list, RENDER } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import { callNamed } from '../expressions/calls.js';
import { lowerExpression } from '../expressions/index.js';
import { at, onCurrentItem, type Scope } from '../scope.js';
import { converted } from '../values/convert.js';
import { toList } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import { childrenNamed, lowerBody } from './constructors.js';
import { type Enter, ofEachItem, sortKeyOf } from './sort.js';
import { optionalText } from './text.js';
import { type Written } from './written.js';
import { overEntries } from './grouping.js';

/** A `MergeSource` of the runtime. */
function mergeSourceOf(element: XslElement, outer: Scope): Expression {
  const scope = at(outer, element);
  const select = element.expression('select')!;
  const [anchors, uris] = ['for-each-item', 'for-each-source'].map((name) => element.expression(name));
  const inputs = (over: Typed, item: ItemType, enter?: Enter): Expression =>
    invoke('mappedEntries', 'item', [
      toList(over),
      ofEachItem(item, scope, (inner) => toList(lowerExpression(select, inner)), enter),
    ]);
  let sequences;
  if (anchors !== undefined) {
    const items = lowerExpression(anchors, scope);
    sequences = inputs(items, items.type.item);
  } else if (uris !== undefined) {
    const names = converted(
      lowerExpression(uris, scope),
      atomicType('string', '*'),
      { code: 'XPTY0004', what: 'for-each-source' },
      scope,
    );
    const enter: Enter = (entry, inner) => [
      sourceDocument({ ir: entry, form: 'item', type: atomicType('string') }, element, inner),
      inner,
    ];
    sequences = inputs(names, nodeType('document').item, enter);
  } else sequences = list([toList(lowerExpression(select, scope))]);
  const keys = childrenNamed(element, 'merge-key').map((key) => sortKeyOf(key, ANY_ITEM, scope));
  return invoke('mergeSource', 'item', [
    element.text('name'),
    sequences,
    list(keys),
    element.flag('sort-before-merge') === true,
  ]);
}

/** The document that `xsl:source-document` or `xsl:merge-source` reads. */
function sourceDocument(uri: Typed, element: XslElement, scope: Scope): Expression {
  const document = callNamed({ uri: FN, local: 'doc', lexical: 'doc', offset: 0 }, [uri], scope);
  return scope.components.withAccumulators(document.ir, element.keys('use-accumulators'), scope);
}

export function lowerSourceDocument(element: XslElement, scope: Scope): Written {
  const href: Typed = {
    ir: optionalText(element, 'href', scope)!,
    form: 'item',
    type: atomicType('string'),
    bare: true,
  };
  const inner = onCurrentItem(scope, nodeType('document').item);
  const { body, type } = lowerBody(element.children, inner);
  return {
    body: [
      {
        type: 'for-each',
        source: element.source,
        select: sourceDocument(href, element, scope),
        sorts: [],
        body,
        focus: inner.focus.use,
      },
    ],
    type,
  };
}

export function lowerMerge(element: XslElement, scope: Scope): Written {
  const sources = childrenNamed(element, 'merge-source').map((source) => mergeSourceOf(source, scope));
  const [action] = childrenNamed(element, 'merge-action');
  const [merge, groups] = declare('groups', element.source, invoke('mergedGroups', 'items', [RENDER, list(sources)]));
  const enter: Enter = (entry, outer) => [invoke('firstOfGroup', 'item', [entry]), { ...outer, mergeGroup: entry }];
  const { body, type } = overEntries(groups, ANY_ITEM, enter, scope, (inner) =>
    lowerBody(action.children, at(inner, action)),
  );
  return { body: [merge, ...body], type };
}
