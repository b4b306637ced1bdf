import { type HeaderStore, headerText } from './header-store.js';

/** The headers by which a client says which version of a resource it holds. */
export const VALIDATORS = ['if-none-match', 'if-modified-since'] as const;

export type Validators = Partial<Record<(typeof VALIDATORS)[number], string>>;

const opaqueTag = (tag: string): string => tag.trim().replace(/^W\//, '');

/** Whether the client holds what the response would send. A tag outranks a date (RFC 9110 §13.1.2, §13.1.3). */
export function isUnchanged(held: Validators, headers: HeaderStore): boolean {
  const tags = held['if-none-match'];
  if (tags === undefined) {
    return Date.parse(headerText(headers, 'last-modified')) <= Date.parse(held['if-modified-since'] ?? '');
  }
  const current = opaqueTag(headerText(headers, 'etag'));
  const listed = tags.match(/(?:W\/)?"[^"]*"|[^\s,]+/g) ?? [];
  return listed.some((tag) => tag === '*' || opaqueTag(tag) === current);
}
