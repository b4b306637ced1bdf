import { pathReader } from '../adapters/read-path.js';
import { numberToString } from '../dom/number-to-string.js';
import { fail } from '../errors/fail.js';

/** @internal The value at a property path such as `orders[0].id`, or `undefined`. */
export function readValue(model: unknown, path: string): unknown {
  return pathReader(path.trim())(model);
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

/**
 * Replaces each `${path}` with the value of the model at that property path. No code is evaluated, and a value is
 * not searched for placeholders in turn. `escape` gets each value with its path and the text made so far.
 *
 * @example interpolate('/orders/${order.id}', model, encodeURIComponent)
 */
export function interpolate(
  text: string,
  model: unknown,
  escape: (value: string, path: string, before: string) => string = (value) => value,
): string {
  return text
    .split(/\$\{([^}]*)\}/)
    .reduce((made, part, i) => made + (i % 2 ? escape(textOf(readValue(model, part), part), part, made) : part));
}

/** @internal The `escape` for the path of a file, in which a value fills one segment. */
export function pathSegment(value: string, path: string): string {
  if (!/^\.*$|[/\\:\0]/.test(value)) return value;
  return fail('UNSAFE_VALUE', `The value of ${path}, ${JSON.stringify(value)}, is not one segment of a path`, { path });
}

/** @internal Makes the function that picks what `a.b` or `{a, b.c}` names. Several values make a list, as in Struts. */
export function exposer(exposedValue: string | undefined): (model: unknown) => unknown {
  if (exposedValue === undefined) return (model) => model;
  const list = /^\s*\{(.*)\}\s*$/s.exec(exposedValue)?.[1];
  const readers = (list?.split(',') ?? [exposedValue]).map((path) => pathReader(path.trim()));
  return list === undefined ? (model) => readers[0](model) ?? null : (model) => readers.map((read) => read(model));
}
