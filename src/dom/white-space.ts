import { XML_NAMESPACE } from './qname.js';
import type { XNode } from './x-node.js';

export const XML_SPACE = `@{${XML_NAMESPACE}}space`;

/** XML knows four white-space characters, far fewer than `\s` and `trim`. */
export function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13;
}

export function isBlank(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (!isSpace(text.charCodeAt(i))) return false;
  return true;
}

export function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function splitAtSpace(text: string): string[] {
  return text.match(/[^ \t\r\n]+/g) ?? [];
}

/** Whether `xml:space` keeps the white space of an element, given what holds for its parent. */
export function preservesSpace(element: XNode, inherited: boolean): boolean {
  const space = element.attributeText(XML_SPACE);
  return space === 'preserve' || (inherited && space !== 'default');
}
