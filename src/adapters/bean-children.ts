import { numbered } from '../dom/w3c/leaf-node.js';
import type { XNode } from '../dom/x-node.js';
import { adaptValue } from './adapt-value.js';
import type { AdapterNode } from './adapter-node.js';
import { type Bean, hasProperty, propertyKeys, strutsProperties } from './bean-properties.js';
import { keysNamed, labelOf } from './label.js';
import { UNREAD } from './memo-node.js';
import { describeFailure, pathOf, readFailed } from './model-errors.js';
import type { PropertyFilter } from './property-filter.js';
import { REPEATED } from './traits.js';

/**
 * What the memo of a bean holds for a key: the child if it has been made, the value if that is a primitive which
 * has only been printed, and `undefined` if there is no child.
 */
export type Slot = XNode | string | number | boolean | undefined;

/** Gives the slot of a bean for an element name, or `UNREAD` if several keys could have that name. */
export function namedSlot(bean: AdapterNode, key: string): Slot | typeof UNREAD {
  const slot = bean.recall(key) as Slot | typeof UNREAD;
  return slot === UNREAD && labelOf(key).traits === 0 ? fillSlot(bean, key) : slot;
}

/** Reads a property that is not yet in the memo. One that the bean lacks takes no room there. */
function fillSlot(bean: AdapterNode, key: string): Slot {
  const filter = bean.pathFilter?.step(key);
  if (filter === null) return undefined;
  const subject = bean.subject as Bean;
  let value;
  try {
    if (!hasProperty(subject, key, bean.adaptation)) return undefined;
    value = subject[key];
  } catch (cause) {
    readFailed(bean, key, cause);
  }
  return learnSlot(bean, key, value, filter);
}

/** Puts what a property has given into the memo. */
export function learnSlot(bean: AdapterNode, key: string, value: unknown, filter: PropertyFilter | undefined): Slot {
  const { name, traits, memoKey } = labelOf(key);
  const primitive = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  const slot =
    value === undefined || (primitive && !bean.adaptation.registry.coversPrimitives)
      ? (value as Slot)
      : adaptValue(bean, name, key, value, filter, traits | (bean.traits & REPEATED));
  bean.remember(memoKey, slot);
  return slot;
}

/** Makes the child node for a primitive that is in the memo. */
export function promoteSlot(bean: AdapterNode, key: string, value: Slot): XNode | undefined {
  const child = adaptProperty(bean, key, value);
  bean.revise(labelOf(key).memoKey, child);
  return child;
}

/** The element for a value under a key of `parent`, unless a filter hides it. */
export function adaptProperty(parent: AdapterNode, key: string, value: unknown): XNode | undefined {
  const filter = parent.pathFilter?.step(key);
  if (filter === null) return undefined;
  const { name, traits } = labelOf(key);
  return adaptValue(parent, name, key, value, filter, traits | (parent.traits & REPEATED));
}

/** Listing properties runs the traps of a `Proxy`, which may throw. */
export function listed<T>(bean: AdapterNode, list: (subject: Bean) => T): T {
  try {
    return list(bean.subject as Bean);
  } catch (cause) {
    readFailed(bean, undefined, cause);
  }
}

/** The children that have a name which several keys could give. It reads only the properties that do. */
export function ambiguousChildren(bean: AdapterNode, name: string): readonly XNode[] {
  const candidates = listed(bean, (subject) =>
    keysNamed(name).filter((key) => hasProperty(subject, key, bean.adaptation)),
  );
  const keys =
    candidates.length < 2 ? candidates : listed(bean, propertyKeys).filter((key) => candidates.includes(key));
  return keys.flatMap((key) => {
    let slot = bean.recall(labelOf(key).memoKey) as Slot | typeof UNREAD;
    if (slot === UNREAD) slot = fillSlot(bean, key);
    return (typeof slot === 'object' || slot === undefined ? slot : promoteSlot(bean, key, slot)) ?? [];
  });
}

/** All children, with those that named steps have already made. */
export function beanChildren(bean: AdapterNode): XNode[] {
  if (bean.adaptation.rules.struts) return strutsChildren(bean);
  const children = [];
  for (const key of listed(bean, propertyKeys)) {
    const { name, traits, memoKey } = labelOf(key);
    let value = bean.recall(memoKey);
    if (typeof value === 'object') {
      children.push(value as XNode);
      continue;
    }
    const filter = bean.pathFilter?.step(key);
    if (filter === null) continue;
    try {
      if (value === UNREAD) value = (bean.subject as Bean)[key];
    } catch (cause) {
      readFailed(bean, key, cause);
    }
    const child = adaptValue(bean, name, key, value, filter, traits | (bean.traits & REPEATED));
    if (child !== undefined) children.push(child);
  }
  return children;
}

function strutsChildren(bean: AdapterNode): XNode[] {
  return listed(bean, strutsProperties).flatMap(([key, read]) => {
    if (bean.pathFilter?.step(key) === null) return [];
    let value;
    try {
      value = read();
    } catch (cause) {
      (bean.adaptation.rules.onWarning ?? console.warn)(describeFailure(pathOf(bean, key), cause));
    }
    return adaptProperty(bean, key, value) ?? [];
  });
}

/** Numbers the children made so far in the order of their keys, without reading another property. */
export function rankChildren(bean: AdapterNode): void {
  const slots = listed(bean, propertyKeys).map((key) => bean.recall(labelOf(key).memoKey));
  numbered(slots.filter((slot) => typeof slot === 'object') as XNode[]);
}
