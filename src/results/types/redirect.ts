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
}

interface RedirectOptions extends CommonOptions {
  location: string;
}

interface RedirectActionOptions extends CommonOptions, ActionOptions {}

const COMMON = ['params', 'anchor', 'status', 'parse'] as const;

function redirectTo(url: string, options: CommonOptions, model: unknown, context: ResultContext): Reply {
  const [, target, ownAnchor] = /^([^#]*)(.*)$/s.exec(url)!;
  const query = new URLSearchParams(fieldsOf(options, model, context)).toString();
  const anchor = options.anchor && `#${encodeComponent(expander(options, model, context)(options.anchor))}`;
  const location = target + (query && (target.includes('?') ? '&' : '?') + query) + (anchor ?? ownAnchor);
  return { status: options.status ?? 302, headers: checkHeaders({ location }), body: '' };
}

/**
 * Sends the client to a URL. No value of the model can change its host.
 *
 * @example redirect('/orders/${order.id}')
 */
export function redirect(location: string | RedirectOptions): AsyncResult {
  const options = readOptions(location, { type: 'redirect', names: ['location', ...COMMON], required: true });
  return defineResult((model, context) =>
    redirectTo(expandUrl(options.location, expander(options, model, context)), options, model, context),
  );
}

/**
 * Sends the client to the URL of an action.
 *
 * @example redirectAction({ actionName: 'show', namespace: '/orders', params: { id: '${order.id}' } })
 */
export function redirectAction(actionName: string | RedirectActionOptions): AsyncResult {
  const names = ['actionName', 'namespace', ...COMMON] as const;
  const options = readOptions(actionName, { type: 'redirectAction', names, required: true });
  return defineResult((model, context) => redirectTo(actionUrl(options, model, context), options, model, context));
}
