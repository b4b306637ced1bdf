import { fail } from '../../errors/fail.js';
import { byteStream, openSource } from '../byte-stream.js';
import { dispositionOf } from '../content-disposition.js';
import { type Expand, expander } from '../expander.js';
import { readValue } from '../interpolate.js';
import { charsetOf, checkHeaders, withCharset } from '../reply.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult, type ParseOption } from '../result.js';

export interface StreamOptions extends ParseOption {
  /** The property path of a stream, an iterable of chunks, a `Blob`, bytes or text; `inputStream` by default. */
  inputName?: string;
  /** `application/octet-stream` by default. A charset in it counts as the option `charset`. */
  contentType?: string;
  contentLength?: number | string;
  /** Such as `attachment; filename="${name}"`. */
  contentDisposition?: string;
  /** The most bytes that are passed on at a time; 65,536 by default. */
  bufferSize?: number;
  /** `false` forbids clients and proxies to keep the reply. */
  allowCaching?: boolean;
  /** Named in the content type. Text from the source is encoded in it. */
  charset?: string;
  /** The name that Struts has for `charset`. */
  contentCharSet?: string;
  status?: number;
}

const NAMES = [
  'inputName',
  'contentType',
  'contentLength',
  'contentDisposition',
  'bufferSize',
  'allowCaching',
  'charset',
  'status',
  'parse',
] as const;

function headersOf(options: StreamOptions, expand: Expand): Record<string, string> {
  const type = expand(options.contentType ?? 'application/octet-stream');
  const headers: Record<string, string> = {
    'content-type': options.charset ? withCharset(type, expand(options.charset)) : type,
  };
  if (options.contentLength !== undefined) {
    const length = expand(String(options.contentLength));
    if (!/^\d+$/.test(length)) fail('INVALID_HEADER', `${JSON.stringify(length)} is no contentLength`);
    headers['content-length'] = length;
  }
  if (options.contentDisposition) headers['content-disposition'] = dispositionOf(options.contentDisposition, expand);
  if (options.allowCaching === false) headers['cache-control'] = 'no-cache, no-store';
  return checkHeaders(headers);
}

/**
 * Sends a source of bytes as fast as the client takes them, and closes it when the client leaves.
 *
 * @example stream({ inputName: 'file', contentType: 'text/csv', contentDisposition: 'attachment; filename="${name}"' })
 */
export function stream(inputName: string | StreamOptions = {}): AsyncResult {
  const options = readOptions(inputName, { type: 'stream', names: NAMES, aliases: { contentCharSet: 'charset' } });
  const { bufferSize = 65_536, status = 200 } = options;
  if (!Number.isInteger(bufferSize) || bufferSize < 1) fail('INVALID_ARGUMENT', 'bufferSize must be 1 or more');

  return defineResult(async (model, context) => {
    const expand = expander(options, model, context);
    const path = expand(options.inputName ?? 'inputStream');
    const source = openSource(readValue(model, path, context.engine.adapters), path);
    try {
      const headers = headersOf(options, expand);
      const length = 'content-length' in headers ? Number(headers['content-length']) : undefined;
      const encoding = charsetOf(headers['content-type']) ?? 'UTF-8';
      return {
        status,
        headers,
        body: await byteStream(source, { bufferSize, length, encoding, engine: context.engine }),
      };
    } catch (error) {
      source.close();
      throw error;
    }
  });
}
