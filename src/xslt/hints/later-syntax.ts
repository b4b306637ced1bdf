// XSLT 1.0 passes over attributes that it does not know, and takes braces in text for text.
import { ELEMENT, TEXT } from '../../dom/node-kind.js';
import type { XNode } from '../../dom/x-node.js';
import { XSLT, xsltName } from '../stylesheet-nodes.js';
import { nodesOf } from './vocabulary.js';

const ON_ANY_ELEMENT = ['expand-text', 'xpath-default-namespace', 'default-mode', 'default-collation', 'use-when'];

const LATER_ATTRIBUTES = new Map([
  ['attribute', ['select', 'separator']],
  ['comment', ['select']],
  ['copy', ['select', 'copy-namespaces']],
  ['copy-of', ['copy-namespaces']],
  ['message', ['select']],
  ['number', ['select', 'start-at']],
  ['output', ['html-version', 'use-character-maps']],
  ['param', ['as', 'required', 'static', 'tunnel']],
  ['processing-instruction', ['select']],
  ['sort', ['collation']],
  ['template', ['as']],
  ['value-of', ['separator']],
  ['variable', ['as', 'static']],
  ['with-param', ['as', 'tunnel']],
]);

/** A variable or a path in single braces. */
const VALUE_TEMPLATE = /(?<![{$\\])\{(?:\$[a-z][\w./@-]*|@?[a-z.][\w./@-]*|\w+\([\w./@$-]*\))\}(?!\})/i;

export const DECLARE = 'Declare version="3.0"';

function laterAttributeOf(element: XNode): XNode | undefined {
  const name = xsltName(element);
  const later = [...ON_ANY_ELEMENT, ...(LATER_ATTRIBUTES.get(name ?? '') ?? [])];
  return element.attrs().find((attribute) => {
    const { uri, local } = attribute.qname();
    return uri === (name === undefined ? XSLT : '') && later.includes(local);
  });
}

/** Braces are common in scripts, styles, samples of code and what the text method writes. */
function isProse(text: XNode): boolean {
  for (let above = text.parent; above?.parent !== undefined; above = above.parent) {
    if (/^(?:script|style|pre|code|text)$/.test(above.qname().local)) return false;
    if (xsltName(above) === 'template') return true;
  }
  return false;
}

/** What only a later version of XSLT gives a meaning to, in modules that run by the rules of 1.0. */
export function* laterSyntaxIn(modules: Iterable<XNode>): Generator<[source: XNode, text: string]> {
  for (const node of nodesOf(modules)) {
    const attribute = node.kind === ELEMENT ? laterAttributeOf(node) : undefined;
    if (attribute !== undefined) {
      yield [attribute, `XSLT 1.0 ignores ${attribute.qname().lexical} on ${node.qname().lexical}. ${DECLARE}`];
    }
    const template = node.kind === TEXT ? VALUE_TEMPLATE.exec(node.stringValue())?.[0] : undefined;
    if (template !== undefined && isProse(node)) {
      yield [node.parent!, `XSLT 1.0 writes ${template} as it is. ${DECLARE} and expand-text="yes"`];
    }
  }
}
