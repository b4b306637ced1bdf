import type { DefaultTreeAdapterTypes } from 'parse5';

export type HtmlNode = DefaultTreeAdapterTypes.Node;
export type HtmlElement = DefaultTreeAdapterTypes.Element;

/** These hold nothing that a reader sees as the text of a cell. A table in a cell is read as a table of its own. */
const NO_TEXT = new Set(['script', 'style', 'table', 'svg', 'select', 'textarea']);
const BLOCKS = /^(address|article|blockquote|d[dlt]|div|figure|form|h[1-6]|hr|li|[ou]l|p|pre|section)$/;
/** A reader sees the digits on the two sides of an edge of these as two numbers. */
const SET_OFF = /^(su[bp]|small|del|ins|s|strike|img|svg|input|button|select|textarea|table)$/;
/** A lone dash stands for a missing number. */
const NUMBER_END = /(?:\d\s?[%\p{Sc}]?|^\s*[-\u2212])\s?$/u;
const NUMBER_START = /^\s?[-+\u2212]?\p{Sc}?\s?\d/u;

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

/**
 * The text as a browser lays it out: white space is collapsed, and `br` and blocks start a new line. A space parts
 * numbers that only their look keeps apart, as in `10<sup>2</sup>`.
 */
export function readText(element: HtmlElement): { text: string; hasSeveralNumbers: boolean } {
  let text = '';
  let isAtEdge = false;
  let hasSeveralNumbers = false;
  const breakLine = (): void => void (text = text === '' || text.endsWith('\n') ? text : `${text.replace(/ $/, '')}\n`);
  const stack: (HtmlNode | 'end of block' | 'edge')[] = element.childNodes.toReversed();
  while (stack.length > 0) {
    const node = stack.pop()!;
    if (node === 'end of block') breakLine();
    else if (node === 'edge') isAtEdge = true;
    else if ('value' in node) {
      const words = node.parentNode?.nodeName === 'pre' ? node.value : node.value.replace(/[ \t\n\r\f]+/g, ' ');
      if (isAtEdge && NUMBER_START.test(words) && NUMBER_END.test(text.slice(-8))) {
        hasSeveralNumbers = true;
        if (!/\s/.test(text.at(-1)!)) text += ' ';
      }
      isAtEdge &&= words.trim() === '';
      text += text.endsWith(' ') || text.endsWith('\n') ? words.replace(/^ /, '') : words;
    } else if (node.nodeName === 'br') text = `${text.replace(/ $/, '')}\n`;
    else if ('tagName' in node && isShown(node)) {
      if (SET_OFF.test(node.tagName)) {
        isAtEdge = true;
        stack.push('edge');
      }
      if (NO_TEXT.has(node.tagName)) continue;
      if (BLOCKS.test(node.tagName)) {
        breakLine();
        stack.push('end of block');
      }
      for (const child of node.childNodes.toReversed()) stack.push(child);
    }
  }
  return { text: text.trim(), hasSeveralNumbers };
}

export function textOf(element: HtmlElement): string {
  return readText(element).text;
}
