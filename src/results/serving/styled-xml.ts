import { join } from 'node:path';
import { unescape } from 'node:querystring';
import { exceed } from '../../errors/limits.js';
import type { XsltEngine } from '../../xslt/engine.js';
import { decodeLegacy } from '../../xslt/loader/charsets.js';
import { stylesheetHref } from '../../xslt/loader/stylesheet-instruction.js';
import { toBaseUri } from '../../xslt/loader/uris.js';
import { bytesOf, openSource } from '../byte-stream.js';
import { pageReply } from '../reply.js';
import { mergeVary, preferredType, requestHeader, type RequestLike, requestPath } from '../request.js';
import { sharedEngine } from '../shared-engine.js';
import type { HeaderStore } from './header-store.js';

const XML_TYPE = /^\s*((?:text|application)\/(?:[\w.-]+\+)?xml)\s*(?:;|$)/i;
const NOT_WHOLE = new Set([204, 205, 206, 304]);
/** These describe the bytes of the XML, and would be wrong for the page. */
const OF_THE_XML = ['content-type', 'content-length', 'etag', 'last-modified', 'accept-ranges', 'content-digest'];

/** Whether the body is worth reading. All XML that could be rendered is marked as varying with `Accept`. */
export function mayBeStyled(
  engine: XsltEngine | undefined,
  request: RequestLike,
  status: number,
  headers: HeaderStore,
): boolean {
  const header = (name: string): string => String(headers.get(name) ?? '');
  const type = XML_TYPE.exec(header('content-type'))?.[1];
  if (type === undefined || header('content-encoding') || /^\s*attachment/i.test(header('content-disposition'))) {
    return false;
  }
  headers.set('vary', mergeVary(header('vary'), 'Accept'));
  if (NOT_WHOLE.has(status) || Number(header('content-length')) > (engine ?? sharedEngine()).limits.inputBytes)
    return false;
  // Feed readers name some feed type, seldom the very one that was sent.
  const offered = [type, 'application/xml', 'text/xml', 'application/atom+xml', 'application/rss+xml', 'text/html'];
  return preferredType(request, offered) === 'text/html';
}

async function collect(body: unknown, { limits }: XsltEngine): Promise<Buffer> {
  const source = openSource(body instanceof Response ? (body.body ?? '') : body, 'the body of the response');
  const chunks = [];
  let size = 0;
  try {
    for await (const chunk of bytesOf(source, 'UTF-8')) {
      if ((size += chunk.length) > limits.inputBytes) exceed('inputBytes', limits, 'The XML response is too large');
      chunks.push(chunk);
    }
  } finally {
    source.close();
  }
  return Buffer.concat(chunks);
}

/** A byte order mark outranks the charset of the header, which outranks the declaration (RFC 7303 §3.2). */
function decode(bytes: Buffer, contentType: unknown): string | Buffer {
  const charset = /;\s*charset="?([^";\s]+)/i.exec(String(contentType))?.[1];
  const marked = /^(efbbbf|fffe|feff)/.test(bytes.toString('hex', 0, 3));
  return (charset === undefined || marked ? undefined : decodeLegacy(bytes, charset)) ?? bytes;
}

/** The path of `href` from the top of the site. A browser takes no stylesheet from another site either. */
function sitePath(href: string, request: RequestLike): string | undefined {
  const page = `http://site.invalid${requestPath(request)}`;
  if (!URL.canParse(href, page)) return undefined;
  const { host, pathname } = new URL(href, page);
  return host === 'site.invalid' || host === requestHeader(request, 'host') ? `.${unescape(pathname)}` : undefined;
}

/** Reads an XML body. Gives the page, having changed the headers for it, or else the bytes as they were. */
export async function styleXml(
  given: XsltEngine | undefined,
  request: RequestLike,
  headers: HeaderStore,
  body: unknown,
): Promise<Buffer> {
  const engine = given ?? sharedEngine();
  const forgetXml = (): void => OF_THE_XML.forEach((name) => headers.delete(name));
  try {
    const bytes = await collect(body, engine);
    const source = decode(bytes, headers.get('content-type'));
    const href = stylesheetHref(source, engine.limits);
    const path = href && sitePath(href, request);
    if (!path) return bytes;

    // The document stands below root where its URL puts it, so that `document(@href)` finds its neighbours.
    const baseUri = toBaseUri(join(engine.loader.roots[0] ?? '', sitePath('', request) ?? ''))!;
    const stylesheet = href.startsWith('#') ? engine.loadFor(source, baseUri) : await engine.loadAsync(path);
    const page = pageReply(stylesheet.serialize({ source }, { baseUri }), stylesheet.output.mediaType);
    forgetXml();
    headers.set('content-type', page.headers['content-type']);
    return Buffer.from(page.body as string | Uint8Array);
  } catch (error) {
    forgetXml();
    throw error;
  }
}
