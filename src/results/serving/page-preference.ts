import { preferredType, requestHeader, type RequestLike } from '../request.js';

/** Feed readers name some feed type, seldom the very one that was sent. */
const XML_TYPES = ['application/xml', 'text/xml', 'application/atom+xml', 'application/rss+xml'];

/** A client that gives a feed type full quality is a feed reader, in whichever order it lists the types. */
const NAMES_A_FEED = /application\/(?:atom|rss|rdf)\+xml\s*(?:;\s*q=1[.0]*\s*)?(?:,|$)/i;

/** What Java's `HttpURLConnection` sends when its program has said nothing. No browser leaves out XML like this. */
const JAVA_DEFAULT = /^\s*text\/html,\s*image\/gif,\s*image\/jpeg\b(?!.*xml)/i;

/** Whether the client would rather have HTML than XML, and than the `type` of the response if that is known. */
export function prefersPage(request: RequestLike, type?: string): boolean {
  const accept = requestHeader(request, 'accept') ?? '';
  if (!/text\/(?:html|\*)/i.test(accept) || NAMES_A_FEED.test(accept) || JAVA_DEFAULT.test(accept)) return false;
  return preferredType(request, [...(type === undefined ? [] : [type]), ...XML_TYPES, 'text/html']) === 'text/html';
}
