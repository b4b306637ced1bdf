import { type ErrorDetails, XsltViewError } from '../../errors/xslt-view-error.js';

/** A code of the W3C's specifications, such as `XPTY0004`. */
export type W3cCode = `${'XP' | 'XT' | 'XQ' | 'FO' | 'SE'}${string}`;

/** Throws an error of XSLT 3.0. `reason` says in plain words what is wrong and, if it can, what to do about it. */
export function raise(code: W3cCode, reason: string, details?: ErrorDetails): never {
  throw new XsltViewError(code, reason, details);
}
