import { fail } from '../errors/fail.js';
import { encodeComponent, expandUrl } from './expand-url.js';
import { type Expand, expander, parses } from './expander.js';
import { pathSegment, readValue, textOf } from './interpolate.js';
import type { ParseOption, ResultContext } from './result.js';

type Parameter = string | number | boolean | null | undefined;

/** Fields of a query or a form. A list repeats its field, and `null` and `undefined` leave it out. */
export type Params = Readonly<Record<string, Parameter | readonly Parameter[]>>;

export interface ActionOptions extends ParseOption {
  /** `list` is in the namespace of the current action; `/orders/list` names its own. */
  actionName: string;
  /** Takes the place of the current action's namespace. */
  namespace?: string;
}

/** @internal An action's namespace is what precedes the last `/` of its name. */
export function resolveActionName({ actionName, namespace }: ActionOptions, expand: Expand, current = ''): string {
  const name = expand(actionName, pathSegment);
  const inherited = name.startsWith('/') ? '' : current.slice(0, current.lastIndexOf('/') + 1);
  return normalizeActionName(`${namespace === undefined ? inherited : expand(namespace, pathSegment)}/${name}`);
}

/** @internal */
export function normalizeActionName(name: string): string {
  return name.split('/').filter(Boolean).join('/');
}

/** @internal */
export function actionUrl(options: ActionOptions, model: unknown, context: ResultContext): string {
  const name = resolveActionName(options, expander(options, model, context), context.actionName);
  const encoded = name.split('/').map(encodeComponent).join('/');
  return expandUrl(context.urlFor?.(encoded) ?? `/${encoded}`, (text) => text);
}

/** @internal A string is the property path of an object that holds the fields. */
export function fieldsOf(
  options: ParseOption & { params?: Params | string },
  model: unknown,
  context: ResultContext,
): [string, string][] {
  const { params = {} } = options;
  const adapters = context.engine?.adapters;
  const fromModel = typeof params === 'string';
  const source = fromModel ? readValue(model, params, adapters) : params;
  if (typeof source !== 'object' || source === null) fail('MISSING_VALUE', `The model has no object at ${params}`);

  const fill = (value: unknown): unknown => {
    if (typeof value !== 'string' || fromModel) return value;
    // A lone placeholder stands for the value itself, which may be a list or absent.
    const path = parses(options, context) ? /^\$\{([^}]*)\}$/.exec(value)?.[1] : undefined;
    return path === undefined ? expander(options, model, context)(value) : readValue(model, path, adapters);
  };
  const entries = source instanceof Map || source instanceof URLSearchParams ? [...source] : Object.entries(source);
  return entries.flatMap(([name, given]) => {
    const values = [given].flat().flatMap(fill);
    return values
      .filter((value) => value !== undefined && value !== null)
      .map((value): [string, string] => [name, textOf(value, name)]);
  });
}
