import type { AdapterFactory } from '../adapters/adapter-factory.js';
import { pathReader } from '../adapters/read-path.js';
import { numberToString } from '../dom/number-to-string.js';
import { fail } from '../errors/fail.js';

/** @internal The value at a property path such as `orders[0].id`, or `undefined`. `adapters` say what a property is. */
export function readValue(model: unknown, path: string, adapters?: AdapterFactory): unknown {
  return pathReader(path.trim())(model, adapters?.rules.struts);
}

/** @internal An object counts if its `toJSON` gives text, as that of a date, a URL or a database id does. */
export function textOf(value: unknown, path: string): string {
  const { toJSON } = Object(value) as { toJSON?: unknown };
  const plain: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  if (typeof plain === 'number') return numberToString(plain);
  if (typeof plain === 'string' || typeof plain === 'boolean' || typeof plain === 'bigint') return String(plain);
  const found = plain === undefined || plain === null ? 'no value' : 'a value that is not text';
  return fail('MISSING_VALUE', `The model has ${found} at ${path}`, { path });
}

/** @internal Gets each value with its path and the text made so far. */
export type Escape = (value: string, path: string, before: string) => string;

/** @internal */
export function fillIn(text: string, model: unknown, escape: Escape = String, adapters?: AdapterFactory): string {
  const valueAt = (path: string): string => textOf(readValue(model, path, adapters), path);
  return text
    .split(/\$\{([^}]*)\}/)
    .reduce((made, part, i) => made + (i % 2 ? escape(valueAt(part), part, made) : part));
}

/**
 * Replaces each `${path}` with the value of the model at that property path. No code is evaluated, and a value is
 * not searched for placeholders in turn. Each value goes through `escape`.
 *
 * @example interpolate('/orders/${order.id}', model, encodeURIComponent)
 */
export function interpolate(text: string, model: unknown, escape: (value: string) => string = String): string {
  return fillIn(text, model, (value) => escape(value));
}

/** @internal The `escape` for the path of a file, in which a value fills one segment. */
export function pathSegment(value: string, path: string): string {
  if (!/^\.*$|[/\\:\0]/.test(value)) return value;
  return fail('UNSAFE_VALUE', `The value of ${path}, ${JSON.stringify(value)}, is not one segment of a path`, { path });
}
