import { fail } from '../errors/fail.js';
import type { Expand } from './expander.js';

/** Two base URLs that differ in scheme and host, so that no absolute URL can be mistaken for a relative one. */
const BASES = ['http://one.invalid/', 'https://two.invalid/'];

export const encodeComponent = (value: string): string => encodeURIComponent(value.toWellFormed());

/** Encodes what no URL may hold. CR and LF stay, for the check of headers to refuse. */
function encodeLoosely(url: string): string {
  return url.replace(/[^\w!#$%&'()*+,./:;=?@[\]~\r\n-]+|%(?![\da-f]{2})/gi, encodeComponent);
}

function authorityOf(url: string, base: string): string | undefined {
  if (!URL.canParse(url, base)) return undefined;
  const { protocol, username, password, host } = new URL(url, base);
  return `${protocol}//${username}:${password}@${host}`;
}

/**
 * Fills in a URL. A value is one component of it, except at the very start, where it is a whole local URL such as
 * the page to return to. The scheme and the host are those of the text before the first value.
 */
export function expandUrl(template: string, expand: Expand): string {
  let first: { path: string; before: string } | undefined;
  const filled = expand(template, (value, path, before) => {
    const leads = first === undefined && before === '';
    first ??= { path, before: encodeLoosely(before) };
    if (leads) return value;
    if (/^\.\.?$/.test(value) && /^[^?#]*\/\.?$/.test(before)) {
      fail('UNSAFE_VALUE', `"${value}" would change the folder of ${template}`, { path });
    }
    return encodeComponent(value);
  });
  const url = encodeLoosely(filled);
  if (first === undefined) return url;
  for (const base of BASES) {
    const fixed = authorityOf(first.before, base);
    if (fixed === undefined || fixed !== authorityOf(url, base)) {
      fail('UNSAFE_VALUE', `A value would change the host of ${template}`, { path: first.path });
    }
  }
  return url;
}
