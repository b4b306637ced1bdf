// What a render holds for its templates: top-level variables, tunnel parameters and the results of cached functions.
import type { Budget } from '../../../../errors/budget.js';
import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { raise, type W3cCode } from '../../../types/raise.js';
import { hasExtension } from '../../extensions.js';
import type { Collation } from '../../xdm/collation.js';
import type { QName } from '../../../../dom/qname.js';
import type { XdmMap } from '../../xdm/map.js';
import { type Atomic, type Item, type Sequence, typeOfAtomic } from '../../xdm/items.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { resolveCollation } from '../collations.js';
import { callUserFunction } from '../javascript/first-dialect.js';
import type { Render3, Tunnel } from '../render.js';
import type { StaticContext } from '../static-context.js';

/** A function of generated code. */
export type Routine<Args extends unknown[], Result> = (c: Render3, depth: number, ...args: Args) => Result;

export const budgetOf = (c: Render3): Budget => c.budget;
export const globalContextItem = (c: Render3): Item | undefined => c.contextItem;
export const callCompiler = (call: (...args: unknown[]) => unknown, ...args: unknown[]): unknown => call(...args);

export const isListed = (names: readonly string[], key: string): boolean => names.includes(key);

/** `function-available` of a computed name, from the arities of all functions. Any will do without `arity`. */
export function takesArguments(all: Readonly<Record<string, readonly number[]>>, key: string, arity?: number): boolean {
  if (!Object.hasOwn(all, key)) return false;
  if (arity === undefined) return true;
  return key === '{http://www.w3.org/2005/xpath-functions}concat' ? arity >= 2 : all[key].includes(Number(arity));
}

/** Computes a top-level variable, which generated code asks for when it finds it missing or empty. */
export function globalValue(c: Render3, slot: number, name: string, compute: Routine<[], unknown>): unknown {
  const { progress } = c;
  if (progress[slot] === 'done') return c.values[slot];
  if (progress[slot] === 'started') raise('XTDE0640', `The value of $${name} depends on itself`);
  progress[slot] = 'started';
  try {
    c.values[slot] = compute(c, 0);
    progress[slot] = 'done';
    return c.values[slot];
  } catch (error) {
    progress[slot] = undefined;
    // `xsl:try` does not catch what fails in a top-level variable (XSLT 3.0 §8.3).
    if (error instanceof XsltViewError) c.fatal.add(error);
    throw error;
  }
}

export function withTunnel(outer: Tunnel | undefined, keys: readonly string[], values: readonly Sequence[]): Tunnel {
  const tunnel = new Map(outer);
  for (let i = 0; i < keys.length; i++) tunnel.set(keys[i], values[i]);
  return tunnel;
}

export const tunnelValue = (tunnel: Tunnel | undefined, key: string): Sequence | undefined => tunnel?.get(key);

export function staticContext(
  fields: Omit<StaticContext, 'namespaces' | 'decimalFormats'>,
  namespaces: NamespaceScope,
  decimalFormats: StaticContext['decimalFormats'],
): StaticContext {
  const { baseUri, elementNamespace, collation, backwards, spaceRules } = fields;
  return { baseUri, namespaces, elementNamespace, collation, backwards, spaceRules, decimalFormats };
}

/** `code` is the error for an unknown collation, where an instruction has one of its own. */
export function collationFor(uri: string | undefined, context: StaticContext, code?: W3cCode): Collation | undefined {
  try {
    return resolveCollation(uri, context);
  } catch (error) {
    if (code === undefined || !(error instanceof XsltViewError)) throw error;
    raise(code, error.reason);
  }
}

export function failOnName(code: W3cCode, what: string, key: string): never {
  raise(code, `There is no ${what} named "${key}"`);
}

export function callExtensionFunction(c: Render3, uri: string, local: string, args: readonly Sequence[]): Sequence {
  if (!hasExtension(c, `{${uri}}${local}`))
    raise('XTDE1425', `There is no function ${local}() in the namespace "${uri}"`);
  return callUserFunction(c, uri, local, args);
}

/** The variables of `xsl:evaluate`. Those of the map `with-params` win. */
export function evaluationParameters(
  keys: readonly string[],
  values: readonly Sequence[],
  map?: XdmMap,
): Map<string, Sequence> {
  const params = new Map(keys.map((key, i) => [key, values[i]]));
  for (const name of map?.keys() ?? []) {
    if (typeOfAtomic(name) !== 'QName') raise('XTTE3165', 'The keys of with-params must be QNames');
    params.set((name as Atomic<QName>).value.key, map!.get(name)!);
  }
  return params;
}
