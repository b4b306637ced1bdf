import { isAbsolute, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fail } from '../../errors/fail.js';
import { resolveHref, SCHEME } from './hrefs.js';

/** The `baseUri` option, which is a path or a URL, as a URL. */
export function toBaseUri(baseUri: string | undefined): string | undefined {
  if (baseUri === undefined) return undefined;
  if (typeof baseUri !== 'string') return toBaseUri(urlText(baseUri));
  return SCHEME.test(baseUri) && URL.canParse(baseUri) ? absoluteUri(baseUri, baseUri) : pathToFileURL(baseUri).href;
}

function urlText(value: unknown): string {
  return value instanceof URL ? value.href : fail('INVALID_ARGUMENT', 'baseUri must be a path or a file: URL');
}

/** One spelling for each file, however `href` escapes it. There is no fragment in it, and for a file no query. */
export function absoluteUri(href: string, base: string): string {
  if (sep === '\\' && /^[A-Za-z]:/.test(href) && isAbsolute(href)) return pathToFileURL(href).href;
  const uri = resolveHref(href, base);
  const path = pathOf(uri);
  return path === undefined ? uri : pathToFileURL(path).href;
}

/** `undefined` unless `uri` names a file. With a host, it does so only on Windows, where that is a share. */
export function pathOf(uri: string): string | undefined {
  if (!uri.startsWith(sep === '\\' ? 'file://' : 'file:///')) return undefined;
  try {
    const path = fileURLToPath(uri);
    return path.includes('\0') ? undefined : path;
  } catch {
    return undefined;
  }
}

/** What messages call the document at `uri`. */
export function displayName(uri: string | undefined): string | undefined {
  return uri === undefined ? undefined : (pathOf(uri) ?? uri);
}
