import { isAbsolute, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fail } from '../../errors/fail.js';

/** Two letters at least, since one is a Windows drive. */
const SCHEME = /^[A-Za-z][A-Za-z\d+.-]+:/;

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
  // Names such as 100%.xml are common, and mean what they say.
  const escaped = href.replace(/%(?![\dA-Fa-f]{2})/g, '%25');
  let url;
  try {
    url = new URL(escaped, base);
  } catch {
    return againstOpaque(href, base);
  }
  url.hash = '';
  const path = pathOf(url.href);
  return path === undefined ? url.href : pathToFileURL(path).href;
}

/** A resolver may use names such as `db:layouts/main`, against which `URL` resolves nothing. */
function againstOpaque(href: string, base: string): string {
  const [scheme] = SCHEME.exec(base) ?? [''];
  const standIn = `x:/${base.slice(scheme.length)}`;
  if (SCHEME.test(href) || !URL.canParse(href, standIn)) fail('UNSUPPORTED_URI', `"${href}" is no valid URI`);
  return scheme + new URL(href, standIn).pathname.slice(1);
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
