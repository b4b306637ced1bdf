// Forwards-compatible mode silently ignores these parts of XSLT 2.0 and 3.0. Looking for them tells a stylesheet that
// was written for those versions from one that only declares them.
import { nextBelow } from '../../../../dom/descendants.js';
import { ELEMENT } from '../../../../dom/node-kind.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XSLT, xsltName } from '../../../stylesheet-nodes.js';
import type { Expression } from '../../ir/expression.js';
import type { Declaration } from '../../load/modules.js';
import { childrenOf } from '../children.js';
import type { Context } from './context.js';
import { DECLARATIONS } from './declarations/names.js';
import type { Dialect } from './dialect.js';

/** The attributes that change a result. `html-version` and its like are left out, as browsers' stylesheets have them. */
const ATTRIBUTES =
  /^(?:_.+|as|collation|copy-namespaces|default-collation|default-mode|expand-text|separator|start-at|static|tunnel|use-when|xpath-default-namespace)$/;
const WITH_LATER_SELECT = /^(?:attribute|comment|copy|message|number|processing-instruction)$/;

export const isLaterLibrary = (uri: string): boolean =>
  /^http:\/\/www\.w3\.org\/(?:2001\/XMLSchema$|2005\/xpath-functions)/.test(uri);

function isLaterAttribute(attribute: XNode, element: string | undefined): boolean {
  const { uri, local } = attribute.qname();
  if (uri !== (element === undefined ? XSLT : '')) return false;
  if (local === 'mode') return /#|\S\s+\S/.test(attribute.stringValue());
  if (local === 'method') return /^\s*(?:json|adaptive)\s*$/.test(attribute.stringValue());
  return local === 'select' ? WITH_LATER_SELECT.test(element ?? '') : ATTRIBUTES.test(local);
}

export function noteLaterMarkup(declarations: readonly Declaration[], principal: XNode, dialect: Dialect): void {
  const noteAttributes = (element: XNode): void => {
    for (const each of element.attrs()) if (isLaterAttribute(each, xsltName(element))) dialect.noteLater(each);
  };
  if (xsltName(principal) === 'package') dialect.noteLater(principal);
  new Set(declarations.map(({ module }) => module)).forEach(noteAttributes);
  for (const { element } of declarations) {
    if (!DECLARATIONS.includes(xsltName(element) ?? 'template')) dialect.noteLater(element);
    for (let node: XNode | undefined = element; node !== undefined; node = nextBelow(node, element)) {
      if (node.kind === ELEMENT) noteAttributes(node);
    }
  }
}

/** In XSLT 1.0, the content of a variable is no node-set. `nodes` is used as one in this attribute. */
export function noteTemporaryTree(nodes: Expression, attribute: XNode, { inherited: { dialect } }: Context): void {
  if (!dialect.watchesVersion || nodes.type !== 'variable' || nodes.binding.isParameter) return;
  const { source } = nodes.binding;
  if (source.attributeNamed('@select') === undefined && childrenOf(source).length > 0) dialect.noteLater(attribute);
}
