import { ELEMENT, TEXT } from '../../../dom/node-kind.js';
import { isBlank, XML_SPACE } from '../../../dom/white-space.js';
import type { XNode } from '../../../dom/x-node.js';
import { xsltName } from '../../stylesheet-nodes.js';
import { invalid } from '../load/source.js';

/** An element, or text. */
export type Child = XNode | string;

function preservesSpace(element: XNode): boolean {
  for (let above: XNode | undefined = element; above !== undefined; above = above.parent) {
    const space = above.attrs().length > 0 ? above.attributeText(XML_SPACE) : undefined;
    if (space !== undefined) return space === 'preserve';
  }
  return false;
}

/** The children that count: without comments, and without text that is only white space (XSLT 1.0 §3.4). */
export function childrenOf(element: XNode): Child[] {
  const children: Child[] = [];
  const sole = element.soleText();
  if (sole === '') return children;
  const preserves = preservesSpace(element);
  let text = '';
  const endText = (): void => {
    if (text !== '' && (preserves || !isBlank(text))) children.push(text);
    text = '';
  };
  if (sole !== undefined) text = sole;
  else {
    for (const child of element.kids()) {
      if (child.kind === TEXT) text += child.stringValue();
      else if (child.kind === ELEMENT) {
        endText();
        children.push(child);
      }
    }
  }
  endText();
  return children;
}

/** libxslt and Xalan pass over stray text in the other elements, so stylesheets have some. */
function refusesText(element: XNode): boolean {
  return xsltName(element) === 'key' || xsltName(element) === 'sort';
}

/** The children of an element that may hold only these XSLT elements. */
export function childElements(element: XNode, allowed: readonly string[]): XNode[] {
  const children = [];
  for (const child of childrenOf(element)) {
    const name = typeof child === 'string' ? undefined : xsltName(child);
    if (name !== undefined && allowed.includes(name)) children.push(child as XNode);
    else if (typeof child === 'string' ? !isBlank(child) && refusesText(element) : name !== 'fallback') {
      const content = allowed.length > 0 ? `hold only xsl:${allowed.join(' and xsl:')}` : 'have no content';
      invalid(typeof child === 'string' ? element : child, `${element.qname().lexical} may ${content}`);
    }
  }
  return children;
}

/** Takes the XSLT elements of this name off the front. */
export function takeLeading(children: Child[], name: string): XNode[] {
  let end = 0;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (typeof child === 'string' ? !isBlank(child) : xsltName(child) !== name) break;
    if (typeof child !== 'string') end = i + 1;
  }
  return children.splice(0, end).filter((child) => typeof child !== 'string');
}
