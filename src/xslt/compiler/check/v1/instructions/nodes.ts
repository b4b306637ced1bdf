import { NamespaceScope } from '../../../../../dom/namespace-scope.js';
import type { QName } from '../../../../../dom/qname.js';
import type { XNode } from '../../../../../dom/x-node.js';
import { unlessRefused } from '../../../../../errors/unless-refused.js';
import { resultName } from '../../../../runtime/names.js';
import { htmlAttributeName } from '../../../../runtime/view/attribute.js';
import { concat } from '../../../ir/build.js';
import { attributeOf, invalid, requiredAttribute } from '../../../load/source.js';
import { literalText } from '../../../ir/expression.js';
import type { ComputedName, Instruction } from '../../../ir/instruction.js';
import { checkBody, checkTextContent } from '../body.js';
import { childElements, childrenOf } from '../../children.js';
import type { Context } from '../context.js';
import { useAttributeSets } from '../declarations/attribute-sets.js';
import { checkExpression, checkValueTemplate, optionalValueTemplate } from '../expressions.js';

/** An invalid literal name is handled at run time, in the same way as a computed one. */
function checkName(kind: 'element' | 'attribute', source: XNode, context: Context): QName | ComputedName {
  const text = checkValueTemplate(requiredAttribute(source, 'name'), context);
  const namespace = optionalValueTemplate(source, 'namespace', context);
  const isFixed = text.type === 'literal' && (namespace === undefined || namespace.type === 'literal');
  const name = isFixed ? resultName(kind, literalText(text)!, literalText(namespace), source.namespaces()) : undefined;
  return name ?? { text, namespace };
}

export function checkComputedElement(source: XNode, context: Context): Instruction {
  const name = checkName('element', source, context);
  const scope = 'text' in name ? NamespaceScope.EMPTY : NamespaceScope.EMPTY.bind(name.prefix, name.uri);
  const attributes = useAttributeSets(attributeOf(source, 'use-attribute-sets'), context);
  return { type: 'element', source, name, scope, body: [...attributes, ...checkBody(source, context)] };
}

export function checkAttribute(source: XNode, context: Context): Instruction {
  const name = checkName('attribute', source, context);
  return { type: 'attribute', source, name, value: checkTextContent(source, context) };
}

/** `view:attribute`. */
export function checkHtmlAttribute(source: XNode, context: Context): Instruction {
  const text = checkValueTemplate(requiredAttribute(source, 'name'), context);
  const fixed = text.type === 'literal' ? unlessRefused(() => htmlAttributeName(literalText(text)!)) : undefined;
  const select = attributeOf(source, 'select');
  if (select !== undefined && childrenOf(source).length > 0)
    invalid(source, 'view:attribute takes select or content, not both');
  const value = select ? concat([checkExpression(select, context)]) : checkTextContent(source, context);
  return { type: 'attribute', source, name: fixed ?? { text, namespace: undefined, isHtml: true }, value };
}

export function checkComment(source: XNode, context: Context): Instruction {
  return { type: 'comment', source, value: checkTextContent(source, context) };
}

export function checkProcessingInstruction(source: XNode, context: Context): Instruction {
  const name = checkValueTemplate(requiredAttribute(source, 'name'), context);
  return { type: 'processing-instruction', source, name, value: checkTextContent(source, context) };
}

export function checkCopy(source: XNode, context: Context): Instruction {
  const attributes = useAttributeSets(attributeOf(source, 'use-attribute-sets'), context);
  return { type: 'copy', source, attributes, body: checkBody(source, context) };
}

export function checkCopyOf(source: XNode, context: Context): Instruction {
  childElements(source, []);
  return { type: 'copy-of', source, select: checkExpression(requiredAttribute(source, 'select'), context) };
}
