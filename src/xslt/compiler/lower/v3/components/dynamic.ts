// What is compiled while a stylesheet runs: `xsl:evaluate` and `function-lookup`.
import type { NamespaceScope } from '../../../../../dom/namespace-scope.js';
import type { QName } from '../../../../../dom/qname.js';
import type { XNode } from '../../../../../dom/x-node.js';
import type { Render3 } from '../../../../runtime/v3/render.js';
import type { Atomic, Item, Sequence } from '../../../../runtime/xdm/items.js';
import { ANY_ITEM, ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import type { Surroundings, XslElement } from '../../../checked/constructs.js';
import type { Component, Package } from '../../../checked/package.js';
import { atomicType, nodeType } from '../../../infer/v3/sequence-types.js';
import {
  dataOf,
  fixed,
  invoke,
  list,
  newBinding,
  type Operand,
  read,
  RENDER,
  withFocus,
  CONTEXT_ITEM,
} from '../../../ir/build-sequences.js';
import { type Expression, IMPURE, POSITION, SIZE } from '../../../ir/expression.js';
import type { LoadRoutine } from '../../../ir/sequence-forms.js';
import { isKnownFunction } from '../../../library/v3/index.js';
import { isStaticFunction } from '../../../library/v3/static-functions.js';
import { runtimeArgument } from '../expressions/arguments.js';
import { declaredReference, functionReference } from '../expressions/function-items.js';
import { lowerExpression } from '../expressions/index.js';
import type { BuiltInCall } from '../expressions/inlined-calls.js';
import { childrenNamed } from '../instructions/constructors.js';
import { optionalText } from '../instructions/text.js';
import { boundValue } from '../instructions/variables.js';
import { noFocus, type Scope, unknownFocus, withLocal } from '../scope.js';
import { converted } from '../values/convert.js';
import { coreCall } from '../values/core-calls.js';
import { fromItems, toItem, toItems, toText } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import type { Components } from './components.js';
import { newRoutine, type Place } from './routines.js';
import { ELEMENT } from '../../../../../dom/node-kind.js';
import { detached } from '../../../../runtime/format/remember.js';

const MOST_KEPT = 500;

type Run = (
  c: Render3,
  depth: number,
  item: Item | undefined,
  position: number,
  size: number,
  ...values: Sequence[]
) => Sequence;

/** A call of a function of the compiler, which gets a way to compile routines before its arguments. */
export function compilerCall(
  what: string,
  call: (load: LoadRoutine, ...args: never[]) => unknown,
  args: readonly Operand[],
  { source }: Scope,
): Expression {
  return invoke('callCompiler', 'items', [fixed({ is: 'compiler', call, what, source }), ...args], IMPURE);
}

/** Compiles a value that has a focus and some variables, and nothing else of a stylesheet's dynamic context. */
export function compileRoutine(
  title: string,
  place: Place,
  keys: readonly string[],
  components: Components,
  load: LoadRoutine,
  lower: (scope: Scope) => Typed,
): Run {
  const { program } = components;
  const { size } = program;
  const focus = (['item', 'number', 'number'] as const).map((yields) => newBinding('focus', place.source, yields));
  const variables = keys.map((key) => newBinding(key, place.source, 'items'));
  const routine = newRoutine(
    title,
    { source: place.source, surroundings: place.surroundings },
    [...focus, ...variables],
    components,
    (outer) => {
      const start = { ...outer, focus: unknownFocus(), current: noFocus() };
      const scope = variables.reduce<Scope>(
        (inner, each) => withLocal(inner, each.key, fromItems(read(each), ANY_SEQUENCE)),
        start,
      );
      const [item, position, last] = focus.map(read);
      return withFocus(item, position, last, toItems(lower(scope)));
    },
  );
  components.finish();
  program.size = size;
  return load(routine) as Run;
}

type Compiled = (load: LoadRoutine, text: string, variant: string, compile: (text: string) => Run) => Run;

/**
 * What has been compiled for one instruction, by its text and then by whatever else it depends on. The code of one
 * compilation of a stylesheet cannot serve another.
 */
function compiledOnce(): Compiled {
  const caches = new WeakMap<LoadRoutine, { readonly byText: Map<string, Map<string, Run>>; size: number }>();
  return (load, text, variant, compile) => {
    let cache = caches.get(load);
    const known = cache?.byText.get(text)?.get(variant);
    if (known !== undefined) return known;
    if (cache === undefined || cache.size++ >= MOST_KEPT) caches.set(load, (cache = { byText: new Map(), size: 1 }));
    // The text may be a slice of a whole document, which it would keep in memory.
    const own = detached(text);
    const run = compile(own);
    cache.byText.set(own, (cache.byText.get(own) ?? new Map()).set(variant, run));
    return run;
  };
}

const spellings = new WeakMap<NamespaceScope, string>();

/** The same text for scopes of different documents that bind the same. */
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

/** Whether a function that is built in or declared can be called from here. */
export function isAvailable(key: string, arity: number | undefined, { components, surroundings }: Scope): boolean {
  return (components.top !== undefined || isStaticFunction(key)) && isKnownFunction(key, arity, surroundings.package);
}

/** A look-up by name finds what the package itself declares, whatever overrides that (XSLT 3.0, "Dynamic References"). */
function ownFunction(key: string, owner: Package): Component | undefined {
  const bound = owner.functions.get(key);
  for (let each = bound; each !== undefined;) {
    const declarer = each.element.surroundings.package;
    if (declarer === owner) return each;
    each = declarer.originals.get(each.element) as Component | undefined;
  }
  return bound;
}

export function callFunctionLookup({ argument, scope }: BuiltInCall): Typed {
  const { components, focus } = scope;
  const once = compiledOnce();
  const lookUp = (
    load: LoadRoutine,
    c: Render3,
    name: Atomic<QName>,
    arity: number,
    item: Item | undefined,
    position: number,
    size: number,
  ): Sequence => {
    const { uri, local, key, lexical } = name.value;
    if (arity < 0 || arity > 1000 || !isAvailable(key, Number(arity), scope)) return [];
    const own = ownFunction(`${key}#${arity}`, scope.surroundings.package);
    if (own?.element.text('visibility') === 'abstract') return [];
    const reference = (inner: Scope): Typed =>
      own === undefined
        ? functionReference({ uri, local, lexical, offset: 0 }, Number(arity), inner)
        : declaredReference(name.value, own, inner);
    return once(load, key, `${lexical}#${arity}`, () =>
      compileRoutine('function-lookup()', scope, [], components, load, reference),
    )(c, 0, item, position, size);
  };
  if (focus.item !== undefined) focus.use.uses |= POSITION | SIZE;
  const context = focus.item === undefined ? [] : [CONTEXT_ITEM, coreCall('position', []), coreCall('last', [])];
  const args = [RENDER, toItem(argument(0)), runtimeArgument(argument(1), atomicType('integer')), ...context];
  return fromItems(compilerCall('function-lookup()', lookUp, args, scope), { item: { type: 'function' }, occurs: '?' });
}
