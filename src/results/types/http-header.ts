import { requireEncodable } from '../../dom/write/unencodable.js';
import { fail } from '../../errors/fail.js';
import { expandUrl } from '../expand-url.js';
import { expander } from '../expander.js';
import { charsetOf, checkHeaders, checkStatus } from '../reply.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult, type ParseOption } from '../result.js';

export interface HttpHeaderOptions extends ParseOption {
  /** 200 by default. */
  status?: number;
  headers?: Readonly<Record<string, string | number>>;
  /** Sent as plain text. Without it the reply has no body. */
  message?: string;
  /** As in Struts, a status that wins over `status`. It may be a `${path}`. */
  error?: number | string;
  /** The name that Struts has for `message`. */
  errorMessage?: string;
}

/** Struts gives each header as a parameter of its own, such as `headers.location`. */
function gatherHeaders(given: HttpHeaderOptions): HttpHeaderOptions {
  const options: Record<string, unknown> = { ...given };
  for (const [key, value] of Object.entries(given)) {
    if (!key.startsWith('headers.')) continue;
    options.headers = { ...(options.headers as object), [key.slice('headers.'.length)]: value };
    delete options[key];
  }
  return options;
}

/**
 * Sends a status and headers.
 *
 * @example httpHeader({ status: 201, headers: { location: '/orders/${order.id}' } })
 */
export function httpHeader(status: number | HttpHeaderOptions = {}): AsyncResult {
  const given = status?.constructor === Object ? gatherHeaders(status as HttpHeaderOptions) : status;
  const names = ['status', 'headers', 'message', 'error', 'parse'] as const;
  const options = readOptions(given, { type: 'httpHeader', names, aliases: { errorMessage: 'message' } });
  const { error } = options;
  if (error !== undefined && !String(error).includes('{')) checkStatus(Number(error));
  for (const [name, value] of Object.entries(options.headers ?? {})) {
    // Joined with a comma, a list of cookies would be one cookie.
    if (!/^(?:string|number|boolean)$/.test(typeof value))
      fail('INVALID_HEADER', `The header ${name} must be one string or number`);
  }
  return defineResult((model, context) => {
    const expand = expander(options, model, context);
    const headers: Record<string, string> = options.message ? { 'content-type': 'text/plain; charset=UTF-8' } : {};
    for (const [name, value] of Object.entries(options.headers ?? {})) {
      headers[name] = /^location$/i.test(name) ? expandUrl(String(value), expand) : expand(String(value));
    }
    const checked = checkHeaders(headers);
    const text = expand(options.message ?? '');
    const encoding = charsetOf(checked['content-type'] ?? '') ?? 'UTF-8';
    const charset =
      text === '' || /^utf-?8$/i.test(encoding) ? undefined : context.engine.environment.findCharset(encoding);
    const body = charset?.encode(requireEncodable(text, charset, encoding)) ?? text;
    const code = error === undefined ? (options.status ?? 200) : checkStatus(Number(expand(String(error))));
    return { status: code, headers: checked, body };
  });
}
