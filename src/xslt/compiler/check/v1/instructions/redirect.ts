// Xalan's redirect extension, with which Ant's reports write their pages.
import { splitAtSpace } from '../../../../../dom/white-space.js';
import type { XNode } from '../../../../../dom/x-node.js';
import { outputAttributesOf } from '../../../../runtime/output-attributes.js';
import { REDIRECT } from '../../../../runtime/redirects.js';
import { concat, literal } from '../../../ir/build.js';
import type { Instruction } from '../../../ir/instruction.js';
import { attributeOf, requiredAttribute } from '../../../load/source.js';
import { checkBody } from '../body.js';
import type { Context } from '../context.js';
import { checkExpression, checkValueTemplate, optionalValueTemplate } from '../expressions.js';

export const REDIRECT_NAMESPACES = [
  'http://xml.apache.org/xalan/redirect',
  'org.apache.xalan.lib.Redirect',
  'xalan://org.apache.xalan.lib.Redirect',
  'org.apache.xalan.xslt.extensions.Redirect',
];

/** A module that has these instructions was written for Xalan, which knows only XSLT 1.0, whatever it declares. */
export function isForXalan(module: XNode): boolean {
  const prefixes = splitAtSpace(module.attributeText('@extension-element-prefixes') ?? '');
  return prefixes.some((prefix) => REDIRECT_NAMESPACES.includes(module.namespaces().lookup(prefix) ?? ''));
}

/** `write`, `open` and `close`. A file is written as the stylesheet's `xsl:output` says. */
export function checkRedirect(source: XNode, context: Context): Instruction {
  const { local } = source.qname();
  const select = attributeOf(source, 'select');
  const href =
    select === undefined
      ? checkValueTemplate(requiredAttribute(source, 'file'), context)
      : concat([checkExpression(select, context)]);
  const isWrite = local === 'write';
  const settings = outputAttributesOf(context.program.output).filter(([name]) => isWrite || name === 'encoding');
  const attributes = [
    ...[...settings, ...(isWrite ? [] : [['method', 'text']]), [REDIRECT, local]].map(([name, text]) => ({
      name,
      value: literal(text),
    })),
    { name: 'append', value: optionalValueTemplate(source, 'append', context) ?? literal('no') },
  ];
  return { type: 'document', source, href, attributes, body: isWrite ? checkBody(source, context) : [] };
}
