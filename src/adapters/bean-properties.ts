import { classOf, isBeanMethod } from './class-info.js';
import type { Label } from './label.js';

export type Bean = Record<string, unknown>;

const { hasOwnProperty, propertyIsEnumerable } = Object.prototype;

/** V8 keeps objects with more keys than this as hash tables, which are slow to list. */
const CROWD = 128;

/** The keys of a bean: its own enumerable ones, then the getters of its classes. */
export function propertyKeys(bean: object): string[] {
  const keys = Object.keys(bean);
  for (const key of classOf(bean).getters) if (!hasOwnProperty.call(bean, key)) keys.push(key);
  return keys;
}

function hasGetter(bean: object, key: string): boolean {
  return key in bean && classOf(bean).getters.has(key) && !hasOwnProperty.call(bean, key);
}

export function hasProperty(bean: object, key: string): boolean {
  return propertyIsEnumerable.call(bean, key) || hasGetter(bean, key);
}

export function readProperty(bean: Bean, key: string): unknown {
  return hasProperty(bean, key) ? bean[key] : undefined;
}

/**
 * As `readProperty`, for the records of a list. On an object with a fixed layout, `for…in` tests and loads a key
 * in a quarter of the time that `propertyIsEnumerable` and a keyed load take. A dictionary is not listed twice.
 */
export function scanProperty(bean: Bean, key: string, label: Label): unknown {
  let value;
  let found = false;
  let count = 0;
  for (const own in bean) {
    count++;
    if (own === key && hasOwnProperty.call(bean, own)) {
      value = bean[own];
      found = true;
    }
  }
  if (count > CROWD) label.crowded = true;
  return found || !hasGetter(bean, key) ? value : bean[key];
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

/** What an error shows. Its stack and whatever else hangs on it are not for a page. */
export function errorBean(error: Bean): Bean {
  const bean = {};
  for (const key of ['name', 'message', 'code']) {
    Object.defineProperty(bean, key, { get: () => error[key], enumerable: true });
  }
  return bean;
}
