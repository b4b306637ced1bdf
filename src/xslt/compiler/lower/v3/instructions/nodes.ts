// The instructions that make nodes (XSLT 3.0 §11).
import { NamespaceScope } from '../../../../../dom/namespace-scope.js';
import { QName } from '../../../../../dom/qname.js';
import { XHTML_NAMESPACE } from '../../../../../dom/write/name-markup.js';
import { unlessRefused } from '../../../../../errors/unless-refused.js';
import { htmlAttributeName } from '../../../../runtime/view/attribute.js';
import { constructedName } from '../../../../runtime/v3/operations/names.js';
import type { NodeKindName, SequenceType } from '../../../../types/sequence-type.js';
import type { Construct, LiteralElement, XslElement } from '../../../checked/constructs.js';
import { nodeType } from '../../../infer/v3/sequence-types.js';
import { invoke, nameConstant, once, scopeConstant } from '../../../ir/build-sequences.js';
import { type Expression, literalText } from '../../../ir/expression.js';
import { isInertMarkup } from '../../../ir/inert-text.js';
import type { Body, Instruction } from '../../../ir/instruction.js';
import { lowerValueTemplate } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import { useAttributeSets } from './calls.js';
import { lowerBody } from './constructors.js';
import { inContent, optionalText, simpleContentOf } from './text.js';
import { send, type Written } from './written.js';

const typeOfNew = (kind: NodeKindName, name?: QName): SequenceType => ({
  item: { type: 'node', kind, name: name?.key },
  occurs: '1',
});

export const contentBody = (children: readonly Construct[], scope: Scope): Body =>
  lowerBody(children, inContent(children, scope)).body;

function element(
  name: QName | Expression,
  [namespaces, copied]: readonly [all: NamespaceScope, copied: NamespaceScope],
  inherits: boolean,
  body: Body,
  scope: Scope,
): Written {
  const { source } = scope;
  const fixed = 'local' in name ? name : undefined;
  const type = typeOfNew('element', fixed);
  const htmlName = fixed?.uri === XHTML_NAMESPACE && fixed.prefix === '' ? new QName(fixed.local) : undefined;
  if (fixed !== undefined && inherits)
    return { body: [{ type: 'element', source, name: fixed, scope: namespaces, copied, htmlName, body }], type };
  const start = send(
    'startElement',
    [fixed ? nameConstant(fixed) : (name as Expression), scopeConstant(copied), inherits],
    scope,
  );
  return { body: [start, { type: 'into', source, writer: undefined, body }, send('endElement', [], scope)], type };
}

export function lowerLiteralElement(literal: LiteralElement, scope: Scope): Written {
  const { name, source } = literal;
  if (name.local.toLowerCase() === 'html') scope.components.noteHtml(name);
  const attributes = literal.attributes.map((each): Instruction => ({
    type: 'attribute',
    source,
    name: each.name,
    value: lowerValueTemplate(each.value, scope),
  }));
  const body = [
    ...useAttributeSets(literal.attributeSets, scope),
    ...attributes,
    ...contentBody(literal.children, scope),
  ];
  return element(name, [literal.scope, literal.copied], literal.inheritsNamespaces, body, scope);
}

/** An invalid literal name is handled at run time, in the same way as a computed one. */
function nameOf(kind: 'element' | 'attribute', instruction: XslElement, scope: Scope): QName | Expression {
  const text = optionalText(instruction, 'name', scope)!;
  const namespace = optionalText(instruction, 'namespace', scope);
  const { namespaces } = scope.surroundings;
  if (text.type === 'literal' && (namespace === undefined || namespace.type === 'literal')) {
    const name = constructedName(kind, literalText(text)!, literalText(namespace), namespaces);
    if (!Array.isArray(name)) return name;
  }
  const names = once(invoke('nameMaker', 'item', [kind, scopeConstant(namespaces), namespace !== undefined]));
  return invoke('madeName', 'item', [names, text, namespace]);
}

/** Of `view:attribute`. */
function htmlNameOf(instruction: XslElement, scope: Scope): QName | Expression {
  const text = optionalText(instruction, 'name', scope)!;
  const fixed = text.type === 'literal' ? unlessRefused(() => htmlAttributeName(literalText(text)!)) : undefined;
  return fixed ?? invoke('htmlAttributeName', 'item', [text]);
}

export function lowerElement(instruction: XslElement, scope: Scope): Written {
  const name = nameOf('element', instruction, scope);
  const namespaces = 'local' in name ? NamespaceScope.EMPTY.bind(name.prefix, name.uri) : NamespaceScope.EMPTY;
  const body = [
    ...useAttributeSets(instruction.keys('use-attribute-sets'), scope),
    ...contentBody(instruction.children, scope),
  ];
  return element(
    name,
    [namespaces, NamespaceScope.EMPTY],
    instruction.flag('inherit-namespaces') !== false,
    body,
    scope,
  );
}

export function lowerAttribute(instruction: XslElement, scope: Scope): Written {
  const name =
    instruction.name === 'attribute' ? nameOf('attribute', instruction, scope) : htmlNameOf(instruction, scope);
  const value = simpleContentOf(instruction, scope);
  if (!('local' in name))
    return { body: [send('writeAttribute', [name, value], scope, true)], type: typeOfNew('attribute') };
  return { body: [{ type: 'attribute', source: scope.source, name, value }], type: typeOfNew('attribute', name) };
}

export function lowerComment(instruction: XslElement, scope: Scope): Written {
  return {
    body: [{ type: 'comment', source: scope.source, value: simpleContentOf(instruction, scope) }],
    type: nodeType('comment'),
  };
}

export function lowerProcessingInstruction(instruction: XslElement, scope: Scope): Written {
  const args = [optionalText(instruction, 'name', scope), simpleContentOf(instruction, scope)] as const;
  const write = isInertMarkup(args[1]) ? 'writeInertInstruction' : 'writeInstruction';
  return { body: [send(write, args, scope)], type: nodeType('processing-instruction') };
}

export function lowerNamespace(instruction: XslElement, scope: Scope): Written {
  const args = [optionalText(instruction, 'name', scope), simpleContentOf(instruction, scope)];
  return { body: [send('writeNamespace', args, scope, true)], type: nodeType('namespace') };
}

export function lowerDocument({ children, source }: XslElement, scope: Scope): Written {
  const content: Instruction = { type: 'into', source, writer: undefined, body: contentBody(children, scope) };
  return {
    body: [send('startDocument', [], scope), content, send('endDocument', [], scope)],
    type: nodeType('document'),
  };
}
