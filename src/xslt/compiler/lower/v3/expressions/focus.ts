// The expressions that read the focus, or the place where they stand.
import { CODEPOINT_COLLATION } from '../../../../runtime/v3/static-context.js';
import { nodeType } from '../../../infer/v3/sequence-types.js';
import { CONTEXT_NODE, CURRENT_NODE } from '../../../ir/build.js';
import {
  ABSENT,
  CONTEXT_ITEM,
  CURRENT_ITEM,
  dataOf,
  effect,
  invoke,
  once,
  one,
  scopeConstant,
} from '../../../ir/build-sequences.js';
import { type Expression, POSITION, ROOT, SIZE } from '../../../ir/expression.js';
import type { Surroundings } from '../../../checked/constructs.js';
import type { Focus, Scope } from '../scope.js';
import { after } from '../values/combine.js';
import { coreCall } from '../values/core-calls.js';
import { fromItem } from '../values/forms.js';
import { integerValue, raising, type Typed } from '../values/typed.js';

const NO_FOCUS = 'There is no context item here. In a function, pass the node as a parameter';

function itemOf(
  { item, certain }: Focus,
  node: Expression,
  any: Expression,
  code: `XP${string}` | `XT${string}`,
): Typed {
  if (item === undefined) return raising(code, NO_FOCUS);
  const type = { item, occurs: '1' } as const;
  if (certain && item.type === 'node') return { ir: node, form: 'nodes', type };
  return fromItem(certain ? any : invoke('presentItem', 'item', [any, code]), type);
}

/** `code` is the error for the case that there is none. */
export function contextItem({ focus }: Scope, code: `XP${string}` | `XT${string}` = 'XPDY0002'): Typed {
  return itemOf(focus, CONTEXT_NODE, CONTEXT_ITEM, code);
}

export const currentItem = ({ current }: Scope): Typed => itemOf(current, CURRENT_NODE, CURRENT_ITEM, 'XTDE1360');

/** The context item, which must be a node. `code` is the error for the case that it is something else. */
export function contextNode(scope: Scope, code = 'XPTY0020', absentCode = 'XPDY0002'): Typed {
  const { item, certain } = scope.focus;
  if (certain && item?.type === 'node') return contextItem(scope);
  const node = invoke('contextNode', 'item', [item === undefined ? ABSENT : CONTEXT_ITEM, code, absentCode]);
  return {
    ir: one(node, true),
    form: 'nodes',
    type: item?.type === 'node' ? { item, occurs: '1' } : nodeType(undefined),
  };
}

/** `/`. It depends on the document of the context node alone, so what is found from it can be kept. */
export function documentRoot({ focus }: Scope, codes = ['XPDY0050', 'XPTY0020', 'XPDY0002']): Typed {
  const root = invoke('documentRoot', 'item', [focus.item === undefined ? ABSENT : CONTEXT_ITEM, dataOf(codes)]);
  return {
    ir: one({ ...root, uses: focus.item === undefined ? root.uses : ROOT }, true),
    form: 'nodes',
    type: nodeType('document'),
  };
}

export function focusNumber(name: 'position' | 'last', scope: Scope): Typed {
  const { focus, source } = scope;
  if (focus.item === undefined) return contextItem(scope);
  focus.use.uses |= name === 'position' ? POSITION : SIZE;
  const number = integerValue(coreCall(name, []));
  return focus.certain ? number : after([effect(source, contextItem(scope).ir)], number);
}

const contexts = new WeakMap<Surroundings, Expression>();

/** The `StaticContext` of a place. */
export function staticContext({ surroundings, components }: Scope): Expression {
  let context = contexts.get(surroundings);
  if (context === undefined) {
    const { elementNamespace, collation, backwards, namespaces, decimalFormats } = surroundings;
    const spaceRules = surroundings.package?.spaceRules;
    const stripsAlike = !components.top || JSON.stringify(spaceRules) === JSON.stringify(components.top.spaceRules);
    const fields = {
      baseUri: components.shownUri(surroundings.baseUri),
      elementNamespace,
      collation,
      backwards,
      ...(!stripsAlike && { spaceRules }),
    };
    context = once(
      invoke('staticContext', 'item', [dataOf(fields), scopeConstant(namespaces), dataOf(decimalFormats)]),
    );
    contexts.set(surroundings, context);
  }
  return context;
}

export const comparesCodePoints = ({ surroundings }: Scope): boolean => surroundings.collation === CODEPOINT_COLLATION;

/** The `Collation` of this URI, or else the default one. */
export function collationOf(scope: Scope, uri?: Expression, code?: string): Expression {
  if (uri === undefined && comparesCodePoints(scope)) return ABSENT;
  return invoke('collationFor', 'item', [uri, staticContext(scope), code]);
}
