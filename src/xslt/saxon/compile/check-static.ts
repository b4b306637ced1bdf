import { NCNAME } from '../../../dom/qname.js';
import type { XNode } from '../../../dom/x-node.js';
import { placeOf, XSLT } from '../../stylesheet-nodes.js';
import { refuseConstruct } from './check-sef.js';

const VENDOR = /saxonica\.com|saxon\.sf\.net/;

/** A name that is called or referred to. A comment after it starts with a parenthesis too. */
const CALL = `(?:Q\\{([^{}]*)\\}|(${NCNAME}):)?(${NCNAME})\\s*[(#]`;

function refusedCall(expression: string, element: XNode): string | undefined {
  for (const [call, uri, prefix, local] of expression.matchAll(new RegExp(CALL, 'gu'))) {
    const namespace = prefix === undefined ? (uri ?? '') : element.namespaces().lookup(prefix);
    const isVendors = namespace === undefined ? /^(?:js|ixsl|saxon)$/.test(prefix) : VENDOR.test(namespace);
    if (isVendors || /^(?:function-lookup|transform)$/.test(local)) return `${call.slice(0, -1).trimEnd()}()`;
  }
  return undefined;
}

/**
 * Static expressions run in the compiler and leave no trace in its output, so they are checked in the source. One
 * that is itself computed by a shadow attribute cannot be.
 */
export function checkStaticExpressions(element: XNode): void {
  const isXslt = element.qname().uri === XSLT;
  const isStatic =
    isXslt &&
    (element.attributeText('@_static') !== undefined ||
      !/^\s*(?:no|false|0)\s*$/.test(element.attributeText('@static') ?? 'no'));
  for (const attribute of element.attrs()) {
    const { uri, local } = attribute.qname();
    if (uri !== XSLT && !(isXslt && uri === '')) continue;
    if (local === '_use-when' || (isStatic && local === '_select')) {
      refuseConstruct(`A static expression that is computed by ${local}`, placeOf(attribute));
    }
    if (local !== 'use-when' && !local.startsWith('_') && !(isStatic && local === 'select')) continue;
    const call = refusedCall(attribute.stringValue(), element);
    if (call !== undefined) refuseConstruct(call, placeOf(attribute));
  }
}
