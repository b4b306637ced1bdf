import { hasOnlyInertTags, looksLikeMarkup } from '../../../dom/write/html-guard.js';
import type { Expression } from './expression.js';

/** Whether this is literal text with tags that a processing instruction may keep, as those in PHP code. */
export function isInertMarkup(value: Expression): boolean {
  const parts = value.type === 'concat' ? value.parts : [value];
  if (!parts.every((part) => part.type === 'literal')) return false;
  const text = parts.map((part) => part.value).join('');
  return looksLikeMarkup(text) && hasOnlyInertTags(text);
}
