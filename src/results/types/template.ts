import { fail } from '../../errors/fail.js';
import { expander } from '../expander.js';
import { pathSegment } from '../interpolate.js';
import { pageReply } from '../reply.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult, type ParseOption } from '../result.js';
import { copyOf } from '../serving/locals.js';

export interface TemplateOptions extends ParseOption {
  /** A path below the engine's `root`. */
  location: string;
  /** What `app.engine` of Express takes, such as `ejs.renderFile` or `pug.__express`. */
  render(path: string, data: object, callback: (error: unknown, text?: string) => void): void;
  /** `text/html` by default. */
  contentType?: string;
  status?: number;
}

/**
 * Renders with another template engine, which reads the model directly: no adapter or filter applies.
 *
 * @example template({ location: 'orders.ejs', render: ejs.renderFile })
 */
export function template(given: TemplateOptions): AsyncResult {
  const names = ['location', 'render', 'contentType', 'status', 'parse'] as const;
  const options = readOptions(given, { type: 'template', names, required: true });
  if (typeof options.render !== 'function') fail('INVALID_ARGUMENT', 'The template result needs a render function');

  return defineResult(async (model, context) => {
    const { loader } = context.engine;
    const path = loader.locate(expander(options, model, context)(options.location, pathSegment));
    // Template libraries read their options from these two keys, so the model's values for them must not get through.
    const data = copyOf(model, ['settings', 'cache']);
    Object.assign(data, { settings: { views: [...loader.roots] }, cache: process.env.NODE_ENV === 'production' });
    const view = { path, ext: /\.[^./\\]*$/.exec(path)?.[0] ?? '', root: loader.roots };
    const text = await new Promise<string>((resolve, reject) => {
      options.render.call(view, path, data, (error, made = '') => (error ? reject(error) : resolve(made)));
    });
    return pageReply({ text, method: 'html', encoding: 'UTF-8' }, options.contentType, options.status);
  });
}
