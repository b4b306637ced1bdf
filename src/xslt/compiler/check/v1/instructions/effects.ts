import type { XNode } from '../../../../../dom/x-node.js';
import { xsltName } from '../../../../stylesheet-nodes.js';
import { invalid, requiredAttribute } from '../../../load/source.js';
import { content } from '../../../ir/build.js';
import type { Instruction } from '../../../ir/instruction.js';
import { isYes } from '../attributes.js';
import { checkValue } from '../bindings.js';
import { checkBody } from '../body.js';
import { childrenOf } from '../../children.js';
import type { Context } from '../context.js';
import { checkValueTemplate } from '../expressions.js';

export function checkMessage(source: XNode, context: Context): Instruction {
  const terminate = isYes(source, 'terminate', context);
  return { type: 'message', source, value: content(checkBody(source, context), 'fragment'), terminate };
}

export function checkDocument(source: XNode, context: Context): Instruction {
  const href = requiredAttribute(source, 'href');
  const attributes = source
    .attrs()
    .filter((attribute) => attribute !== href && attribute.qname().uri === '')
    .map((attribute) => ({ name: attribute.qname().local, value: checkValueTemplate(attribute, context) }));
  const body = checkBody(source, context);
  return { type: 'document', source, href: checkValueTemplate(href, context), attributes, body };
}

export function checkResult(source: XNode, context: Context): Instruction {
  const { lexical, key } = source.qname();
  if (context.owner.kind !== 'function') invalid(source, `${lexical} must stand in func:function`);
  for (let above = source.parent; above !== undefined; above = above.parent) {
    if (above.nameKey === key || ['variable', 'param'].includes(xsltName(above)!)) {
      invalid(source, `${lexical} cannot stand in ${above.qname().lexical}`);
    }
  }
  const last = childrenOf(source.parent!).findLast(
    (child) => typeof child !== 'string' && xsltName(child) !== 'fallback',
  );
  if (last !== source) invalid(source, `Only xsl:fallback may follow ${lexical}`);
  return { type: 'result', source, value: checkValue(source, context) };
}
