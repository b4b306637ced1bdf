import { expander } from '../expander.js';
import { pathSegment } from '../interpolate.js';
import { checkHeaders, withCharset } from '../reply.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult, type ParseOption } from '../result.js';

export interface PlainTextOptions extends ParseOption {
  /** A path below the engine's `root`. */
  location: string;
  /** The encoding that the file is in; UTF-8 by default. */
  charset?: string;
  /** The name that Struts has for `charset`. */
  charSet?: string;
  status?: number;
}

/**
 * Sends a file as it is, as text that a browser will not interpret.
 *
 * @example plainText('licences/${name}.txt')
 */
export function plainText(location: string | PlainTextOptions): AsyncResult {
  const names = ['location', 'charset', 'status', 'parse'] as const;
  const options = readOptions(location, { type: 'plainText', names, aliases: { charSet: 'charset' }, required: true });
  return defineResult(async (model, context) => {
    const expand = expander(options, model, context);
    const type = withCharset('text/plain', expand(options.charset ?? 'UTF-8'));
    return {
      status: options.status ?? 200,
      headers: checkHeaders({ 'content-type': type, 'x-content-type-options': 'nosniff' }),
      body: await context.engine.loader.readBytes(expand(options.location, pathSegment)),
    };
  });
}
