import { type AdapterFactory, defaultFactory } from '../../adapters/adapter-factory.js';
import { exposer } from '../../adapters/model-part.js';
import { toJsonText } from '../../adapters/to-json.js';
import { pageReply } from '../reply.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult } from '../result.js';

export interface JsonOptions {
  /** The part of the model to send: a property path, or `{a, b.c}` for a list of several. */
  root?: string;
  /** Paths below `root`. They narrow what the engine's adapters show. */
  includeProperties?: readonly string[];
  excludeProperties?: readonly (string | RegExp)[];
  /** `application/json` by default. */
  contentType?: string;
  status?: number;
  /** The name that Struts has for `status`. */
  statusCode?: number;
}

/**
 * Sends the model as JSON, with the adapters and filters that its XML has.
 *
 * @example json({ root: 'orders', excludeProperties: ['customer.email'] })
 */
export function json(root: string | JsonOptions = {}): AsyncResult {
  const names = ['root', 'includeProperties', 'excludeProperties', 'contentType', 'status'] as const;
  const options = readOptions(root, { type: 'json', names, aliases: { statusCode: 'status' } });
  const expose = exposer(options.root);
  // A malformed filter fails now, and not in a request.
  defaultFactory().withFilters(options);
  const filtered = new WeakMap<AdapterFactory, AdapterFactory>();

  return defineResult((model, { engine, adapters = engine.adapters }) => {
    if (!filtered.has(adapters)) filtered.set(adapters, adapters.withFilters(options));
    const text = toJsonText(expose(model), filtered.get(adapters), engine.limits);
    return pageReply({ text, method: 'json', encoding: 'UTF-8' }, options.contentType, options.status);
  });
}
