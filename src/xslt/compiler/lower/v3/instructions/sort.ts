// `xsl:sort` (XSLT 3.0 §13).
import type { ItemType } from '../../../../types/sequence-type.js';
import type { XslElement } from '../../../checked/constructs.js';
import { isTextual } from '../../../infer/v3/sequence-types.js';
import { literal } from '../../../ir/build.js';
import { invoke, lambda, list, newBinding, read, RENDER, withFocus } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import { comparesCodePoints, contextItem, staticContext } from '../expressions/focus.js';
import { at, onCurrentItem, type Scope, temporary } from '../scope.js';
import { atomizedOperand, firstValue } from '../values/atomize.js';
import { toItem, toList, toText } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import { childrenNamed, selectOrContent } from './constructors.js';
import { optionalText } from './text.js';

const OPTIONS = ['order', 'lang', 'case-order', 'data-type', 'collation', 'stable'];

/** For what is sorted but is no item, such as a group: its context item, and the scope that its keys see. */
export type Enter = (entry: Expression, scope: Scope) => [item: Expression, scope: Scope];

/** A function of an entry, its position and the size of the list, which gives `value` with that focus. */
export function ofEachItem(
  item: ItemType,
  scope: Scope,
  value: (inner: Scope) => Expression,
  enter?: Enter,
): Expression {
  const params = (['item', 'number', 'number'] as const).map((type, i) =>
    newBinding(['entry', 'position', 'size'][i], scope.source, type),
  );
  const [entry, position, size] = params.map(read);
  const [context, inner] = enter?.(entry, scope) ?? [entry, scope];
  return lambda(params, withFocus(context, position, size, value(onCurrentItem(temporary(inner), item))));
}

/** A `SortKey` of the runtime, for an `xsl:sort` or an `xsl:merge-key`. */
export function sortKeyOf(sort: XslElement, item: ItemType, outer: Scope, enter?: Enter): Expression {
  const scope = at(outer, sort);
  const keyOf = (inner: Scope): Expression => {
    const isGiven = sort.expression('select') !== undefined || sort.children.length > 0;
    const value = isGiven ? selectOrContent(sort, inner, true) : contextItem(inner);
    const key = atomizedOperand(scope.surroundings.backwards ? firstValue(value) : value, 'A sort key', 'XTTE1020');
    return isTextual(key.type) ? toText(key) : toItem(key);
  };
  const options = OPTIONS.map((name) => optionalText(sort, name, scope));
  const { sortLanguage } = scope.components.program;
  if (sortLanguage !== undefined && comparesCodePoints(scope))
    options[OPTIONS.indexOf('lang')] ??= literal(sortLanguage);
  return invoke('sortKeyFor', 'item', [ofEachItem(item, scope, keyOf, enter), staticContext(scope), ...options]);
}

/** The entries of an array in the order of the `xsl:sort` children of an element, or `undefined` if it has none. */
export function sortedEntries(
  entries: Expression,
  item: ItemType,
  element: XslElement,
  scope: Scope,
  enter?: Enter,
): Expression | undefined {
  const keys = childrenNamed(element, 'sort').map((sort) => sortKeyOf(sort, item, scope, enter));
  return keys.length === 0 ? undefined : invoke('sortedBy', 'items', [RENDER, entries, list(keys)]);
}

export function sortedItems(items: Typed, element: XslElement, scope: Scope): Typed {
  const ir = sortedEntries(toList(items), items.type.item, element, scope);
  return ir === undefined
    ? items
    : { ir, form: 'items', type: { item: items.type.item, occurs: '*' }, bare: items.bare };
}

export function performSort(element: XslElement, scope: Scope): Typed {
  return sortedItems(selectOrContent(element, scope), element, scope);
}
