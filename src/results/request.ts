import Negotiator from 'negotiator';

/** A request of any host: `node:http`, Express, Fastify, Koa, or the Fetch API. */
export interface RequestLike {
  url?: string;
  headers: Headers | Record<string, string | string[] | undefined>;
}

/** @internal */
export function requestHeader({ headers }: RequestLike, name: string): string | undefined {
  const value = typeof headers.get === 'function' ? headers.get(name) : (headers as Record<string, unknown>)[name];
  return value?.toString();
}

/** @internal Still percent-encoded. */
export function requestPath({ url = '/' }: RequestLike): string {
  return url.replace(/^https?:\/\/[^/]*|[?#].*/gis, '') || '/';
}

/** @internal The names under which the client may have asked: by HTTP/1, HTTP/2, a proxy or the Fetch API. */
export function requestHosts(request: RequestLike): string[] {
  const { url = '', headers } = request;
  const named = [
    requestHeader(request, 'host'),
    (headers as Record<string, string | undefined>)[':authority'],
    requestHeader(request, 'x-forwarded-host')?.split(',')[0].trim(),
    /^https?:\/\/([^/?#]+)/i.exec(url)?.[1],
  ];
  return named.filter((host) => host !== undefined);
}

/** @internal The type in `offered` that the client prefers, or the first if the client has no preference. */
export function preferredType(request: RequestLike, offered: string[]): string | undefined {
  // Every reply names its own charset. If the parameter stayed in the header, it would match none of the offered types.
  const accept = requestHeader(request, 'accept')?.replace(/;\s*charset=[^;,]*/gi, '');
  return new Negotiator({ headers: { accept: accept || '*/*' } }).mediaType(offered);
}

/** @internal Adds to the value of a `Vary` header, keeping what other middleware has put there. */
export function mergeVary(present: unknown, added: string): string {
  const names = `${present ?? ''},${added}`.match(/[^\s,]+/g) ?? [];
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()].join(', ');
}
