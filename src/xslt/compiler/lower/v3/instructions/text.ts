// Text nodes, and the text of attributes, comments and similar nodes.
import type { Construct, XslElement } from '../../../checked/constructs.js';
import { makesOnlyText } from '../../../infer/results.js';
import { nodeType } from '../../../infer/v3/sequence-types.js';
import { concat, content, EMPTY_STRING } from '../../../ir/build.js';
import { invoke, RENDER } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import type { Body } from '../../../ir/instruction.js';
import { lowerExpression, lowerValueTemplate } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import { firstValue } from '../values/atomize.js';
import { joinedText, SPACE } from '../values/text.js';
import { isNamed, lowerBody, writtenTo } from './constructors.js';
import { numberText } from './number.js';
import { send, type Written } from './written.js';

/** An attribute value template, if the element has the attribute. */
export function optionalText(element: XslElement, attribute: string, scope: Scope): Expression | undefined {
  const parts = element.valueTemplate(attribute);
  return parts && lowerValueTemplate(parts, scope);
}

function mayWriteAtomic(construct: Construct): boolean {
  if (construct.type !== 'xsl' || ['element', 'attribute', 'variable', 'value-of'].includes(construct.name))
    return false;
  return (
    ['sequence', 'copy-of', 'on-empty', 'on-non-empty', 'perform-sort'].includes(construct.name) ||
    construct.children.some(mayWriteAtomic)
  );
}

function mayBeEmptyText(construct: Construct): boolean {
  return construct.type === 'text'
    ? construct.value.every((part) => typeof part !== 'string' || part === '')
    : isNamed(construct, 'value-of');
}

/**
 * The scope for the content of an element or a document. There, even an empty text suppresses the space between two
 * atomic values.
 */
export function inContent(children: readonly Construct[], scope: Scope): Scope {
  const calls = children.flatMap((child, i) => (isNamed(child, 'call-template', 'apply-templates') ? [i] : []));
  const isBetweenCalls = children.slice(calls[0], calls.at(-1) ?? 0).some(mayBeEmptyText);
  return { ...scope, mergesText: !isBetweenCalls && !children.some(mayWriteAtomic) };
}

/** The text of a body that makes nothing else. */
export function textOfBody(body: Body): Expression {
  return body.every((each) => each.type === 'text') ? concat(body.map(({ value }) => value)) : content(body, 'string');
}

/** Simple content (XSLT 3.0 §5.7.2), from `select` or from the children. */
export function simpleContentOf(element: XslElement, scope: Scope): Expression {
  const select = element.expression('select');
  const separator = optionalText(element, 'separator', scope);
  if (select !== undefined) {
    const value = lowerExpression(select, scope);
    const takesFirst = scope.surroundings.backwards && element.name === 'value-of' && separator === undefined;
    return joinedText(takesFirst ? firstValue(value) : value, separator);
  }
  const { body } = lowerBody(element.children, { ...scope, mergesText: true });
  if (makesOnlyText(body)) return textOfBody(body);
  const between = separator ?? (isNamed(element, 'value-of', 'attribute', 'view:attribute') ? EMPTY_STRING : SPACE);
  const writer = invoke('openSimpleContent', 'item', [RENDER, between]);
  return writtenTo(writer, body, scope, (out) => invoke('closeSimpleContent', 'string', [out]));
}

/** The text of literal text, `xsl:value-of` or `xsl:number`. */
export function textOfConstruct(construct: Construct, scope: Scope): Expression {
  if (construct.type === 'text') return lowerValueTemplate(construct.value, scope);
  const element = construct as XslElement;
  return element.name === 'number' ? numberText(element, scope) : simpleContentOf(element, scope);
}

export function lowerText(construct: Construct, scope: Scope): Written {
  const value = textOfConstruct(construct, scope);
  const unescaped =
    construct.type === 'text'
      ? construct.unescaped
      : (construct as XslElement).flag('disable-output-escaping') === true;
  const instruction = scope.mergesText
    ? ({ type: 'text', source: scope.source, value, unescaped } as const)
    : send(unescaped ? 'writeUnescaped' : 'writeText', [value], scope);
  return { body: [instruction], type: nodeType('text') };
}
