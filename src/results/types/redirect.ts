import { fail } from '../../errors/fail.js';
import { nearestName } from '../../xslt/compiler/check/suggest.js';
import { encodeComponent, expandUrl } from '../expand-url.js';
import { expander } from '../expander.js';
import { checkHeaders, type Reply } from '../reply.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult, type ParseOption, type ResultContext } from '../result.js';
import { type ActionOptions, actionUrl, fieldsOf, type Params } from '../target.js';

interface CommonOptions extends ParseOption {
  /** Added to the query: the fields, or the property path of an object that holds them. */
  params?: Params | string;
  anchor?: string;
  /** 302 by default. */
  status?: number;
  /** The name that Struts has for `status`. */
  statusCode?: number;
  /** Leaves out the fields whose value is the empty string. */
  suppressEmptyParameters?: boolean;
}

export interface RedirectOptions extends CommonOptions {
  location: string;
}

export interface RedirectActionOptions extends CommonOptions, ActionOptions {}

const COMMON = ['params', 'anchor', 'status', 'suppressEmptyParameters', 'parse'] as const;

/** Options of Struts' redirects that have no counterpart here. They must not end up in the query. */
const NOT_FIELDS = ['location', 'actionName', 'namespace', 'method', 'encode', 'prependServletContext'];

/**
 * As in Struts, a key that is not an option becomes a field of the query. A key that looks like a misspelt option is
 * refused.
 */
function readRedirect<Options extends CommonOptions>(
  type: string,
  given: string | Options,
  own: readonly (keyof Options & string)[],
): Options {
  const shape = { type, names: [...own, ...COMMON], aliases: { statusCode: 'status' }, required: true } as const;
  if (typeof given !== 'object' || typeof given?.[own[0]] !== 'string') return readOptions(given, shape);
  const reserved = [...shape.names, 'statusCode', ...NOT_FIELDS];
  const extras = Object.entries(given).filter(([name]) => nearestName(name, reserved) === undefined);
  if (extras.length === 0) return readOptions(given, shape);
  if (typeof given.params === 'string') {
    fail('INVALID_ARGUMENT', `The ${type} result has no option "${extras[0][0]}", and its params come from the model`);
  }
  const options = { ...given, params: { ...given.params, ...Object.fromEntries(extras) } };
  for (const [name] of extras) Reflect.deleteProperty(options, name);
  return readOptions(options, shape);
}

function redirectTo(url: string, options: CommonOptions, model: unknown, context: ResultContext): Reply {
  const [, target, ownAnchor] = /^([^#]*)(.*)$/s.exec(url)!;
  const fields = fieldsOf(options, model, context).filter(
    ([, value]) => value !== '' || !options.suppressEmptyParameters,
  );
  const query = new URLSearchParams(fields).toString();
  const anchor = options.anchor && `#${encodeComponent(expander(options, model, context)(options.anchor))}`;
  const location = target + (query && (target.includes('?') ? '&' : '?') + query) + (anchor ?? ownAnchor);
  return { status: options.status ?? 302, headers: checkHeaders({ location }), body: '' };
}

/**
 * Sends the client to a URL. No value of the model can change its host. A key that is no option is added to the
 * query.
 *
 * @example redirect('/orders/${order.id}')
 */
export function redirect(
  location: string | RedirectOptions | (RedirectOptions & Record<string, unknown>),
): AsyncResult {
  const options = readRedirect('redirect', location, ['location']);
  return defineResult((model, context) =>
    redirectTo(expandUrl(options.location, expander(options, model, context)), options, model, context),
  );
}

/**
 * Sends the client to the URL of an action. A key that is no option is added to the query.
 *
 * @example redirectAction({ actionName: 'show', namespace: '/orders', params: { id: '${order.id}' } })
 */
export function redirectAction(
  actionName: string | RedirectActionOptions | (RedirectActionOptions & Record<string, unknown>),
): AsyncResult {
  const options = readRedirect('redirectAction', actionName, ['actionName', 'namespace']);
  return defineResult((model, context) => redirectTo(actionUrl(options, model, context), options, model, context));
}
