// `xsl:copy` and `xsl:copy-of` (XSLT 3.0 §11.9).
import { DOCUMENT, ELEMENT } from '../../../../../dom/node-kind.js';
import type { SequenceType } from '../../../../types/sequence-type.js';
import type { XslElement } from '../../../checked/constructs.js';
import { firstOfType, repeated } from '../../../infer/v3/sequence-types.js';
import { CONTEXT_ITEM, invoke, or, RENDER, when } from '../../../ir/build-sequences.js';
import { type Expression, NODE } from '../../../ir/expression.js';
import type { Body, Instruction } from '../../../ir/instruction.js';
import { contextItem } from '../expressions/focus.js';
import { lowerExpression } from '../expressions/index.js';
import { onCurrentItem, type Scope } from '../scope.js';
import { toItem, toItems, toLoop } from '../values/forms.js';
import { isSingle } from '../values/typed.js';
import { useAttributeSets } from './calls.js';
import { contentBody } from './nodes.js';
import { mayGiveAttribute, mayHoldAttribute, send, type Written } from './written.js';

export const contextIs = (kind: number): Expression => ({
  type: 'passes',
  yields: 'boolean',
  uses: NODE,
  test: { type: 'kind', kind },
});

export interface CopyOptions {
  readonly copiesNamespaces: boolean;
  readonly inherits: boolean;
  readonly attributes: Body;
}

/** A copy of the context item, with this content if it is an element or a document. */
export function shallowCopy(
  content: Body,
  { copiesNamespaces, inherits, attributes }: CopyOptions,
  scope: Scope,
): Written {
  const { source } = scope;
  const item = contextItem(scope, 'XTTE0945');
  const type: SequenceType = item.type;
  const kind = type.item.type === 'node' ? type.item.kind : undefined;
  const sets =
    attributes.length === 0 || kind === 'element' ? attributes : [when(source, contextIs(ELEMENT), attributes)];
  const events: Instruction[] = [
    send('startCopy', [CONTEXT_ITEM, copiesNamespaces, inherits], scope),
    { type: 'into', source, writer: undefined, body: [...sets, ...content] },
    send('endCopy', [CONTEXT_ITEM], scope),
  ];
  const isFaithful = copiesNamespaces && attributes.length === 0;
  const container: Body = isFaithful
    ? [{ type: 'into', source, writer: undefined, isCopy: true, body: events }]
    : events;
  if (scope.focus.certain && (kind === 'element' || kind === 'document')) return { body: container, type };
  const leaf = send('copyLeafItem', [toItem(item)], scope, mayHoldAttribute(type) && 'if-context-is');
  return { body: [when(source, or(contextIs(ELEMENT), contextIs(DOCUMENT)), container, [leaf])], type };
}

export function lowerCopy(element: XslElement, outer: Scope): Written {
  const select = element.expression('select');
  const items = select && lowerExpression(select, outer);
  const scope = items === undefined ? outer : onCurrentItem(outer, items.type.item);
  const copy = shallowCopy(
    contentBody(element.children, scope),
    {
      copiesNamespaces: element.flag('copy-namespaces') !== false,
      inherits: element.flag('inherit-namespaces') !== false,
      attributes: useAttributeSets(element.keys('use-attribute-sets'), scope),
    },
    scope,
  );
  if (items === undefined) return copy;
  const one = isSingle(items)
    ? toLoop(items)
    : invoke('atMostOne', 'item', [items.ir, 'XTTE3180', 'What xsl:copy selects']);
  const loop: Instruction = {
    type: 'for-each',
    source: scope.source,
    select: one,
    sorts: [],
    body: copy.body,
    focus: scope.focus.use,
  };
  return { body: [loop], type: repeated(copy.type, firstOfType(items.type).occurs) };
}

export function lowerCopyOf(element: XslElement, scope: Scope): Written {
  const value = lowerExpression(element.expression('select')!, scope);
  const args = [toItems(value), element.flag('copy-namespaces') !== false];

  const [name, before] = element.flag('copy-accumulators')
    ? (['writeCopiesWithAccumulators', [RENDER]] as const)
    : (['writeCopies', []] as const);
  return { body: [send(name, [...before, ...args], scope, mayGiveAttribute(value))], type: value.type };
}
