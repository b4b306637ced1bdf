// URI references by RFC 3986. JavaScript's `URL` would also escape characters, change case and add slashes.

export interface UriParts {
  scheme: string | undefined;
  authority: string | undefined;
  path: string;
  query: string | undefined;
  fragment: string | undefined;
}

/** RFC 3986, appendix B. It matches any text. */
const PARTS = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#([^]*))?$/;

export function splitUri(uri: string): UriParts {
  const [, scheme, authority, path, query, fragment] = PARTS.exec(uri)!;
  return { scheme, authority, path, query, fragment };
}

function joinUri({ scheme, authority, path, query, fragment }: UriParts): string {
  const start = (scheme === undefined ? '' : `${scheme}:`) + (authority === undefined ? '' : `//${authority}`);
  return start + path + (query === undefined ? '' : `?${query}`) + (fragment === undefined ? '' : `#${fragment}`);
}

export function hasScheme(uri: string): boolean {
  return /^[A-Za-z][A-Za-z\d+.-]*:/.test(uri);
}

/** Spaces and characters beyond ASCII pass, as they do in the extended IRIs of XML. */
export function isUriReference(uri: string): boolean {
  if (/%(?![\dA-Fa-f]{2})/.test(uri) || uri.indexOf('#') !== uri.lastIndexOf('#')) return false;
  return hasScheme(uri) || !/^[^/?#:]*:/.test(uri);
}

/** RFC 3986 §5.2.4. A relative path keeps the `..` that it cannot resolve, for a base that comes later. */
function withoutDots(path: string): string {
  if (!/(?:^|\/)\.\.?(?:\/|$)/.test(path)) return path;
  const rooted = path.startsWith('/');
  const segments = (rooted ? path.slice(1) : path).split('/');
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (segment === '..' ? !rooted : segment !== '.') kept.push(segment);
  }
  if (segments.at(-1) === '.' || segments.at(-1) === '..') kept.push('');
  return (rooted ? '/' : '') + kept.join('/');
}

/** RFC 3986 §5.2. It checks nothing and never fails. A reference with a scheme is given back as it is. */
export function resolveReference(reference: string, base: string): string {
  if (hasScheme(reference)) return reference;
  // The prefix keeps a colon in the first segment from being read as the end of a scheme.
  const target = splitUri(/^[^/?#:]*:/.test(reference) ? `./${reference}` : reference);
  const from = splitUri(base);
  target.scheme = from.scheme;
  if (target.authority === undefined) {
    target.authority = from.authority;
    if (target.path === '') return joinUri({ ...target, path: from.path, query: target.query ?? from.query });
    if (!target.path.startsWith('/')) {
      const bare = from.authority !== undefined && from.path === '';
      target.path = (bare ? '/' : from.path.slice(0, from.path.lastIndexOf('/') + 1)) + target.path;
    }
  }
  return joinUri({ ...target, path: withoutDots(target.path) });
}
