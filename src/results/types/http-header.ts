import { requireEncodable } from '../../dom/write/unencodable.js';
import { fail } from '../../errors/fail.js';
import { expandUrl } from '../expand-url.js';
import { expander } from '../expander.js';
import { charsetOf, checkHeaders } from '../reply.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult, type ParseOption } from '../result.js';

interface HttpHeaderOptions extends ParseOption {
  /** 200 by default. */
  status?: number;
  headers?: Readonly<Record<string, string | number>>;
  /** Sent as plain text. Without it the reply has no body. */
  message?: string;
}

/**
 * Sends a status and headers.
 *
 * @example httpHeader({ status: 201, headers: { location: '/orders/${order.id}' } })
 */
export function httpHeader(status: number | HttpHeaderOptions = {}): AsyncResult {
  // As a default parameter in a table of results, the status comes as text.
  const given = typeof status === 'string' ? Number(status) : status;
  const options = readOptions(given, { type: 'httpHeader', names: ['status', 'headers', 'message', 'parse'] });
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
    return { status: options.status ?? 200, headers: checked, body };
  });
}
