import type { DefaultTreeAdapterTypes } from 'parse5';

export type HtmlNode = DefaultTreeAdapterTypes.Node;
export type HtmlElement = DefaultTreeAdapterTypes.Element;

/** These hold nothing that a reader sees as the text of a cell. A table in a cell is read as a table of its own. */
const NO_TEXT = new Set(['script', 'style', 'table', 'svg', 'select', 'textarea']);
const BLOCKS = /^(address|article|blockquote|d[dlt]|div|figure|form|h[1-6]|hr|li|[ou]l|p|pre|section)$/;

export function attributeOf(element: HtmlElement, name: string): string | undefined {
  return element.attrs.find((attribute) => attribute.name === name)?.value;
}

/** Whether a node belongs in a report. */
function isShown(node: HtmlNode): boolean {
  return (
    !('attrs' in node) || (attributeOf(node, 'hidden') === undefined && attributeOf(node, 'data-report') !== 'skip')
  );
}

export function childElements(parent: HtmlNode, names: RegExp): HtmlElement[] {
  const children = 'childNodes' in parent ? parent.childNodes : [];
  return children.filter((node): node is HtmlElement => 'tagName' in node && names.test(node.tagName) && isShown(node));
}

/** The elements of these names below `top`, in document order. It is a loop, so that a deep page needs no deep stack. */
export function descendants(top: HtmlNode, names: RegExp): HtmlElement[] {
  const found: HtmlElement[] = [];
  for (const stack = [top]; stack.length > 0;) {
    const node = stack.pop()!;
    if (node !== top && 'tagName' in node && names.test(node.tagName)) found.push(node);
    for (const child of childElements(node, /^/).reverse()) stack.push(child);
  }
  return found;
}

/** The text as a browser lays it out: white space is collapsed, and `br` and blocks start a new line. */
export function textOf(element: HtmlElement): string {
  let text = '';
  const breakLine = (): void => void (text = text === '' || text.endsWith('\n') ? text : `${text.replace(/ $/, '')}\n`);
  const stack: (HtmlNode | 'end of block')[] = element.childNodes.toReversed();
  while (stack.length > 0) {
    const node = stack.pop()!;
    if (node === 'end of block') breakLine();
    else if ('value' in node) {
      const words = node.parentNode?.nodeName === 'pre' ? node.value : node.value.replace(/[ \t\n\r\f]+/g, ' ');
      text += text.endsWith(' ') || text.endsWith('\n') ? words.replace(/^ /, '') : words;
    } else if (node.nodeName === 'br') text = `${text.replace(/ $/, '')}\n`;
    else if ('tagName' in node && isShown(node) && !NO_TEXT.has(node.tagName)) {
      if (BLOCKS.test(node.tagName)) {
        breakLine();
        stack.push('end of block');
      }
      for (const child of node.childNodes.toReversed()) stack.push(child);
    }
  }
  return text.trim();
}
