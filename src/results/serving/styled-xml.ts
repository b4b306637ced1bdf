import { exceed } from '../../errors/limits.js';
import type { XsltEngine } from '../../xslt/engine.js';
import { bytesOf, openSource } from '../byte-stream.js';
import { charsetOf, pageReply } from '../reply.js';
import { requestHosts, type RequestLike, requestPath } from '../request.js';

/** The whole body of a response of any host. */
export async function readXml(body: unknown, engine: XsltEngine): Promise<Uint8Array> {
  const { limits } = engine;
  const source = openSource(body instanceof Response ? (body.body ?? '') : body, 'the body of the response');
  const chunks = [];
  let size = 0;
  try {
    for await (const chunk of bytesOf(source, 'UTF-8', engine)) {
      if ((size += chunk.length) > limits.inputBytes) exceed('inputBytes', limits, 'The XML response is too large');
      chunks.push(chunk);
    }
  } finally {
    source.close();
  }
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/** A percent escape that is not valid UTF-8 is left as it is. */
function decodePath(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** The path of `href` from the top of the site. A browser takes no stylesheet from another site either. */
function sitePath(href: string, request: RequestLike): string | undefined {
  const page = `http://site.invalid${requestPath(request)}`;
  if (!URL.canParse(href, page)) return undefined;
  const { protocol, host, pathname } = new URL(href, page);
  // A URL spells a host in lower case, and without the default port.
  const isOwn = (own: string): boolean =>
    URL.canParse(`${protocol}//${own}`) && new URL(`${protocol}//${own}`).host === host;
  return host === 'site.invalid' || requestHosts(request).some(isOwn) ? `.${decodePath(pathname)}` : undefined;
}

/** The page for XML that names a stylesheet of this site. */
export async function renderXml(
  xml: Uint8Array,
  contentType: string,
  request: RequestLike,
  engine: XsltEngine,
): Promise<{ type: string; bytes: Uint8Array } | undefined> {
  const { source, href } = engine.loader.openResponse(xml, charsetOf(contentType));
  const path = href && sitePath(href, request);
  if (!path) return undefined;

  // The document stands below root where its URL puts it, so that `document(@href)` finds its neighbours.
  const baseUri = engine.loader.uriBelowRoot(sitePath('', request) ?? '');
  const site = engine.loader.roots;
  const stylesheet = href.startsWith('#')
    ? engine.loadFor(source, baseUri, site)
    : await engine.loadAsync(path, { asBrowser: true, site });
  const { headers, body } = pageReply(
    stylesheet.serialize({ source }, { baseUri }),
    stylesheet.output.mediaType,
    200,
    engine,
  );
  const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : (body as Uint8Array);
  return { type: headers['content-type'], bytes };
}
