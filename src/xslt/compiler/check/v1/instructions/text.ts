import { ELEMENT } from '../../../../../dom/node-kind.js';
import type { XNode } from '../../../../../dom/x-node.js';
import { attributeOf, invalid, requiredAttribute } from '../../../load/source.js';
import { literal, UNPREDICTABLE } from '../../../ir/build.js';
import type { Numbering } from '../../../ir/expression.js';
import type { Instruction } from '../../../ir/instruction.js';
import { choiceOf, isYes } from '../attributes.js';
import { childElements } from '../../children.js';
import type { Context } from '../context.js';
import { checkExpression, checkPattern, optionalValueTemplate } from '../expressions.js';

export const NUMBER_FORMAT = ['format', 'lang', 'letter-value', 'grouping-separator', 'grouping-size'];

export function checkText(source: XNode, context: Context): Instruction {
  const inner = source.soleText() === undefined ? source.kids().find((child) => child.kind === ELEMENT) : undefined;
  if (inner !== undefined) invalid(inner, 'xsl:text may hold only text');
  const unescaped = isYes(source, 'disable-output-escaping', context);
  return { type: 'text', source, value: literal(source.stringValue()), unescaped };
}

export function checkValueOf(source: XNode, context: Context): Instruction {
  childElements(source, []);
  const value = checkExpression(requiredAttribute(source, 'select'), context);
  return { type: 'text', source, value, unescaped: isYes(source, 'disable-output-escaping', context) };
}

export function checkNumber(source: XNode, context: Context): Instruction {
  const [value, count, from] = ['value', 'count', 'from'].map((name) => attributeOf(source, name));
  const numbering: Numbering = {
    type: 'numbering',
    yields: 'string',
    uses: UNPREDICTABLE,
    value: value && checkExpression(value, context),
    level: choiceOf(source, 'level', ['single', 'multiple', 'any'], context) ?? 'single',
    count: count && checkPattern(count, context),
    from: from && checkPattern(from, context),
    format: NUMBER_FORMAT.map((name) => optionalValueTemplate(source, name, context)),
  };
  return { type: 'text', source, value: numbering, unescaped: false };
}
