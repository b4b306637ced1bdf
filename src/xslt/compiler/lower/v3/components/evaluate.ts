// `xsl:evaluate`.
import type { NamespaceScope } from '../../../../../dom/namespace-scope.js';
import type { XNode } from '../../../../../dom/x-node.js';
import type { Render3 } from '../../../../runtime/v3/render.js';
import type { Item, Sequence } from '../../../../runtime/xdm/items.js';
import { ANY_ITEM, ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import type { Surroundings, XslElement } from '../../../checked/constructs.js';
import { atomicType, nodeType } from '../../../infer/v3/sequence-types.js';
import { dataOf, invoke, list, RENDER } from '../../../ir/build-sequences.js';
import type { LoadRoutine } from '../../../ir/sequence-forms.js';
import { lowerExpression } from '../expressions/index.js';
import { childrenNamed } from '../instructions/constructors.js';
import { optionalText } from '../instructions/text.js';
import { boundValue } from '../instructions/variables.js';
import { type Scope } from '../scope.js';
import { converted } from '../values/convert.js';
import { fromItems, toItem, toItems, toText } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import { ELEMENT } from '../../../../../dom/node-kind.js';
import { compiledOnce, compilerCall, compileRoutine } from './dynamic.js';

const spellings = new WeakMap<NamespaceScope, string>();

/** A text that is the same for any two scopes with the same bindings, even in different documents. */
function spellingOf(scope: NamespaceScope): string {
  if (!spellings.has(scope)) spellings.set(scope, JSON.stringify(scope.bindings()));
  return spellings.get(scope)!;
}

/** The element whose namespaces are in scope at a node. */
const ownerOf = (node: XNode): XNode => (node.kind === ELEMENT ? node : (node.parent ?? node));

function surroundingsOf(outer: Surroundings, baseUri: string | undefined, node: XNode | undefined): Surroundings {
  const owner = node && ownerOf(node);
  const namespaces = owner?.namespaces() ?? outer.namespaces;
  const elementNamespace = owner === undefined ? outer.elementNamespace : namespaces.defaultUri;
  return { ...outer, baseUri: baseUri ?? outer.baseUri, namespaces, elementNamespace, backwards: false };
}

/** XSLT 3.0 §10.4. */
export function lowerEvaluate(element: XslElement, scope: Scope): Typed {
  const { components, source } = scope;
  const once = compiledOnce();
  const evaluate = (
    load: LoadRoutine,
    c: Render3,
    text: string,
    item: Item | undefined,
    base: string | undefined,
    node: XNode | undefined,
    params: Map<string, Sequence>,
  ): Sequence => {
    const isPlain = params.size === 0 && base === undefined;
    const scopeText = node === undefined ? '' : spellingOf(ownerOf(node).namespaces());
    const variant = isPlain ? scopeText : JSON.stringify([[...params.keys()], base]) + scopeText;
    const run = once(load, text, variant, (own) => {
      const keys = [...params.keys()];
      const place = { source, surroundings: surroundingsOf(element.surroundings, base, node) };
      c.budget.spend(text.length);
      const syntax = components.settings.checkDynamic(own, place, keys);
      return compileRoutine('xsl:evaluate', place, keys, components, load, (inner) => lowerExpression(syntax, inner));
    });
    return run(c, 0, item, 1, 1, ...params.values());
  };
  const given = (name: string, type: Parameters<typeof converted>[1], code: string): Typed | undefined => {
    const syntax = element.expression(name);
    return (
      syntax && converted(lowerExpression(syntax, scope), type, { code, what: `The ${name} of xsl:evaluate` }, scope)
    );
  };
  const item = given('context-item', { item: ANY_ITEM, occurs: '?' }, 'XTTE3210');
  const node = given('namespace-context', nodeType(undefined), 'XTTE3170');
  const map = given('with-params', { item: { type: 'map' }, occurs: '1' }, 'XTTE3165');
  const children = childrenNamed(element, 'with-param');
  const params = invoke('evaluationParameters', 'item', [
    dataOf(children.map((each) => each.key('name'))),
    list(children.map((each) => toItems(boundValue(each, scope, 'XTTE0590')))),
    map && toItem(map),
  ]);
  const args = [
    RENDER,
    toText(given('xpath', atomicType('string'), 'XPTY0004')!),
    item && toItem(item),
    optionalText(element, 'base-uri', scope),
    node && toItem(node),
    params,
  ];
  const result = fromItems(compilerCall('xsl:evaluate', evaluate, args, scope), ANY_SEQUENCE);
  return converted(result, element.sequenceType('as'), { code: 'XPTY0004', what: 'The result of xsl:evaluate' }, scope);
}
