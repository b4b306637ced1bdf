import type { XsltEngine } from '../../xslt/engine.js';
import { mergeVary, requestHeader, type RequestLike, requestPath } from '../request.js';
import { sharedEngine } from '../shared-engine.js';
import { discard } from './body.js';
import { type HeaderStore, headerText, removeHeaders } from './header-store.js';
import { prefersPage } from './page-preference.js';
import { readXml, renderXml } from './styled-xml.js';
import { isUnchanged, VALIDATORS, type Validators } from './validators.js';

const XML_TYPE = /^\s*((?:text|application)\/(?:[\w.-]+\+)?xml)\s*(?:;|$)/i;
const NOT_WHOLE = new Set([204, 205, 206, 304]);

/** Neither a request nor a 304 says what type a resource has, but these extensions rule out XML. */
const NOT_XML = /\.(?:html?|css|[cm]?js|json|map|txt|pdf|zip|gz|wasm|png|jpe?g|gif|webp|avif|ico|svg|woff2?|mp[34])$/i;

const OF_THE_BODY = ['content-type', 'content-length', 'content-encoding', 'content-range', 'transfer-encoding'];
/** These describe the bytes of the XML, and would be wrong for the page or for an error. */
export const OF_THE_XML = [...OF_THE_BODY, 'etag', 'last-modified', 'accept-ranges', 'content-digest', 'repr-digest'];

/**
 * What `xmlStylesheets` does for one request, on any host.
 *
 * The handler that serves the XML does not know that a page will be made of it. It would answer 304 to a browser that
 * has the XML in its cache, and leave out the body for HEAD. So the host hides the headers in `hidden` from it, and
 * shows it GET if `asksAsGet`. A response that does not become a page then gets its 304 here.
 */
export class Styling {
  readonly wantsPage: boolean;
  readonly asksAsGet: boolean;
  readonly hidden: Validators = {};
  private readonly request: RequestLike;
  private readonly isHead: boolean;
  private readonly mayBeXml: boolean;

  constructor(
    private readonly engine: XsltEngine | undefined,
    { method, url, headers }: RequestLike & { method?: string },
  ) {
    // A mounted handler cuts its prefix from `url` while it runs, so this is a copy.
    const request = (this.request = { url, headers });
    this.isHead = method === 'HEAD';
    this.mayBeXml = !NOT_XML.test(requestPath(request));
    this.wantsPage = prefersPage(request);
    this.asksAsGet = this.isHead && this.wantsPage && this.mayBeXml;
    if (!this.wantsPage || !this.mayBeXml || !(this.isHead || method === 'GET')) return;
    for (const name of VALIDATORS) {
      const value = requestHeader(request, name);
      if (value !== undefined) this.hidden[name] = value;
    }
  }

  /** Whether the body of a response with this head is worth reading. */
  mayRender(status: number, headers: HeaderStore): boolean {
    const type = this.wantsPage ? plainXmlType(headers) : undefined;
    if (type === undefined || NOT_WHOLE.has(status)) return false;
    const { inputBytes } = (this.engine ?? sharedEngine()).limits;
    return !(Number(headerText(headers, 'content-length')) > inputBytes) && prefersPage(this.request, type);
  }

  /** Whether a response with this head depends on `Accept`. Compression does not change that. */
  varies(status: number, headers: HeaderStore): boolean {
    const type = headerText(headers, 'content-type');
    if (XML_TYPE.test(type)) return !isAttachment(headers);
    return status === 304 && type === '' && this.mayBeXml;
  }

  /** Changes the headers of a response that goes out as it is, and gives its status: its own, or else 304. */
  pass(status: number, headers: HeaderStore): number {
    if (this.varies(status, headers)) varyWithAccept(headers);
    if ((status !== 200 && status !== 206) || !isUnchanged(this.hidden, headers)) return status;
    removeHeaders(headers, OF_THE_BODY);
    return 304;
  }

  /** Changes the headers of any response, and gives what to send. The body is `null` if it has been dropped. */
  async finish<Body>(
    status: number,
    headers: HeaderStore,
    given: Body,
  ): Promise<{ status: number; body: Body | Uint8Array | null }> {
    let body: Body | Uint8Array = given;
    if (given && this.mayRender(status, headers)) {
      const engine = this.engine ?? sharedEngine();
      varyWithAccept(headers);
      try {
        body = await readXml(given, engine);
        const page = await renderXml(body, headerText(headers, 'content-type'), this.request, engine);
        if (page !== undefined) {
          removeHeaders(headers, OF_THE_XML);
          headers.set('content-type', page.type);
          if (this.isHead) headers.set('content-length', String(page.bytes.length));
          return { status, body: page.bytes };
        }
      } catch (error) {
        removeHeaders(headers, OF_THE_XML);
        throw error;
      }
    }
    if (this.pass(status, headers) === status) return { status, body };
    discard(body);
    return { status: 304, body: null };
  }
}

const isAttachment = (headers: HeaderStore): boolean =>
  /^\s*attachment/i.test(headerText(headers, 'content-disposition'));

const varyWithAccept = (headers: HeaderStore): unknown => headers.set('vary', mergeVary(headers.get('vary'), 'Accept'));

/** The media type of XML that is neither compressed nor meant to be saved. */
function plainXmlType(headers: HeaderStore): string | undefined {
  const isPlain = /^(?:identity)?$/i.test(headerText(headers, 'content-encoding')) && !isAttachment(headers);
  return isPlain ? XML_TYPE.exec(headerText(headers, 'content-type'))?.[1] : undefined;
}
