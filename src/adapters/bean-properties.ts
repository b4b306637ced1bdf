import { classOf, isBeanMethod } from './class-info.js';
import { CROWD } from './key-scans.js';

export type Bean = Record<string, unknown>;

/** The keys of a bean: its own enumerable ones, then the getters of its classes. */
export function propertyKeys(bean: object): string[] {
  const keys = Object.keys(bean);
  for (const key of classOf(bean).getters) if (!Object.hasOwn(bean, key)) keys.push(key);
  return keys;
}

export function hasGetter(bean: object, key: string): boolean {
  return key in bean && classOf(bean).getters.has(key) && !Object.hasOwn(bean, key);
}

/** The keys of large objects, so that one document lists each only once. */
export type KeyListings = WeakMap<object, ReadonlySet<string>>;

let isProxy: ((value: object) => boolean) | undefined;

/** Only Node can detect a `Proxy`. On other platforms, any object may be one. */
function mayBeProxy(bean: object): boolean {
  return (isProxy ??= globalThis.process?.getBuiltinModule?.('util')?.types?.isProxy ?? (() => true))(bean);
}

/** A `Proxy` can leave a key out of its list and still answer for it. */
function listsKey(bean: object, key: string, owner?: { readonly keyListings: KeyListings }): boolean {
  const known = owner?.keyListings.get(bean);
  if (known !== undefined) return known.has(key);
  const keys = Object.keys(bean);
  if (keys.length > CROWD) owner?.keyListings.set(bean, new Set(keys));
  return keys.includes(key);
}

/** Whether `propertyKeys` has this key. */
export function hasProperty(bean: object, key: string, owner?: { readonly keyListings: KeyListings }): boolean {
  if (!Object.prototype.propertyIsEnumerable.call(bean, key)) return hasGetter(bean, key);
  return !mayBeProxy(bean) || listsKey(bean, key, owner);
}

/** The properties of a JavaBean, sorted, each with a function that reads it. */
export function strutsProperties(bean: Bean): [key: string, read: () => unknown][] {
  const readers = new Map(propertyKeys(bean).map((key) => [key, () => bean[key]]));
  const own = Object.keys(bean).filter((key) => isBeanMethod(key, Object.getOwnPropertyDescriptor(bean, key)?.value));
  for (const method of [...own, ...classOf(bean).beanMethods]) {
    // As `java.beans.Introspector.decapitalize`: `getURL` is `URL`.
    const key = method.replace(/^(?:get|is)/, '').replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());
    readers.set(key, () => (bean[method] as () => unknown)());
  }
  return [...readers].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The properties of a `java.util.Date`. */
export function dateBean(date: Date): Bean {
  return {
    date: date.getDate(),
    day: date.getDay(),
    hours: date.getHours(),
    minutes: date.getMinutes(),
    month: date.getMonth(),
    seconds: date.getSeconds(),
    time: date.getTime(),
    timezoneOffset: date.getTimezoneOffset(),
    year: date.getFullYear() - 1900,
  };
}

/** The properties that are shown for an error. Its stack and its other properties must not reach a page. */
export function errorBean(error: Bean): Bean {
  const bean = {};
  for (const key of ['name', 'message', 'code']) {
    Object.defineProperty(bean, key, { get: () => error[key], enumerable: true });
  }
  return bean;
}
