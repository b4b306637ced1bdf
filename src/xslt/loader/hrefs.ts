import { fail } from '../../errors/fail.js';

/** Two letters at least, since one is a Windows drive. */
export const SCHEME = /^[A-Za-z][A-Za-z\d+.-]+:/;

/** The absolute URI that `href` names, without its fragment. */
export function resolveHref(href: string, base: string): string {
  // Names such as 100%.xml are common, so a % that starts no escape is taken literally.
  const escaped = href.replace(/%(?![\dA-Fa-f]{2})/g, '%25');
  let url;
  try {
    url = new URL(escaped, base);
  } catch {
    return againstOpaque(href, base);
  }
  url.hash = '';
  return url.href;
}

/** A resolver may use names such as `db:layouts/main`, against which `URL` resolves nothing. */
function againstOpaque(href: string, base: string): string {
  const [scheme] = SCHEME.exec(base) ?? [''];
  const standIn = `x:/${base.slice(scheme.length)}`;
  if (SCHEME.test(href) || !URL.canParse(href, standIn)) fail('UNSUPPORTED_URI', `"${href}" is no valid URI`);
  return scheme + new URL(href, standIn).pathname.slice(1);
}
