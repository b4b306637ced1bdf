import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import type { QName } from '../../../../dom/qname.js';
import { holdsUri, htmlAttribute, markupOf, xmlAttribute } from '../../../../dom/write/name-markup.js';
import { escapeAttribute, escapeHtmlAttribute, escapeUriAttribute } from '../../../../dom/write/escape.js';
import { literalText } from '../../tree/expression.js';
import type { Body, Instruction, InstructionOf } from '../../tree/instruction.js';
import { type Code, js, sumOf, UNDEFINED } from '../code.js';
import { asString } from '../expressions/values.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Output, Piece } from '../output.js';
import type { Site } from '../site.js';
import { emitBranches } from './control.js';
import { emitInstruction } from './index.js';
import { evaluatedPieces } from './nodes.js';

type Attribute = InstructionOf<'attribute'> & { readonly name: QName };

interface ReadyAttribute {
  readonly event: Code;
  readonly markup: readonly Piece[];
}

const ESCAPES = { escapeAttribute, escapeHtmlAttribute, escapeUriAttribute };

/** How many instructions at the start of a body write nothing but attributes whose names need no new prefix. */
export function countLeadingAttributes(body: Body, scope: NamespaceScope): number {
  const qualifies = (instruction: Instruction): boolean => {
    if (instruction.type === 'choose') return instruction.branches.every((branch) => branch.body.every(qualifies));
    if (instruction.type !== 'attribute') return instruction.type === 'variable';
    const { name } = instruction;
    return !('text' in name) && (name.uri === '' || (name.prefix !== '' && scope.lookup(name.prefix) === name.uri));
  };
  const end = body.findIndex((instruction) => !qualifies(instruction));
  return end < 0 ? body.length : end;
}

function attributesIn(body: Body): Attribute[] {
  return body.flatMap((instruction) => {
    if (instruction.type === 'choose') return instruction.branches.flatMap((branch) => attributesIn(branch.body));
    return instruction.type === 'attribute' ? [instruction as Attribute] : [];
  });
}

/**
 * Runs such instructions ahead of the start tag. An attribute that is in doubt gets a variable. `html` is the name
 * of the element, if it is written by the rules of HTML.
 */
export function evaluateAttributes(leading: Body, html: QName | undefined, at: Site, out: Output): ReadyAttribute[] {
  const { f } = at;
  const byName = new Map<string, Attribute[]>();
  for (const each of attributesIn(leading)) byName.set(each.name.key, [...(byName.get(each.name.key) ?? []), each]);
  const ready = new Map<string, ReadyAttribute>();
  const variables = new Map<string, Code>();
  const eventOf = (name: QName, value: Code): Code => js`${out.to.name}.attribute(${f.batch.qname(name)}, ${value});`;
  for (const [key, [first, ...others]] of byName) {
    if (others.length === 0 && leading.includes(first)) continue;
    const value = f.variable(UNDEFINED, first.name.local);
    const piece = (others.length === 0 ? literalText(first.value) : undefined) ?? value;
    const markup = sumOf(attributeMarkup(first.name, [{ piece, isNumber: false }], html, f));
    variables.set(key, value);
    ready.set(key, {
      event: js`if (${value} !== undefined) ${eventOf(first.name, value)}`,
      markup: [js`(${value} === undefined ? "" : ${markup})`],
    });
  }
  const run = (body: Body): void => body.forEach(runOne);
  const runOne = (instruction: Instruction): void => {
    if (instruction.type === 'choose') return emitBranches(instruction.branches, at, run);
    if (instruction.type !== 'attribute') return emitInstruction(instruction, { at, out });
    const { name, value, source } = instruction as Attribute;
    if (value.type !== 'literal') f.mark(source);
    if (variables.has(name.key)) return f.line(js`${variables.get(name.key)} = ${asString(value, at)};`);
    const pieces = evaluatedPieces(value, at);
    const event = eventOf(name, sumOf(pieces.map(({ piece }) => piece)));
    ready.set(name.key, { event, markup: attributeMarkup(name, pieces, html, f) });
  };
  run(leading);
  return [...byName.keys()].map((key) => ready.get(key)!);
}

function attributeMarkup(
  name: QName,
  pieces: ReturnType<typeof evaluatedPieces>,
  html: QName | undefined,
  f: FunctionBuilder,
): Piece[] {
  const values = pieces.map(({ piece }) => piece);
  if (values.every((piece) => typeof piece === 'string')) {
    return [html ? htmlAttribute(name, values.join(''), html) : xmlAttribute(name, values.join(''))];
  }
  const { attributeStart, isBoolean } = markupOf(name);
  // `&{` stays as it is in HTML, even where it spans two pieces.
  const maySpan = values
    .slice(1)
    .some((piece, i) => /^(?:.*&)?$/s.test(knownText(values[i])) && /^(?:\{|$)/.test(knownText(piece)));
  if (html && (isBoolean || maySpan))
    return [f.call('htmlAttribute', f.batch.qname(name), sumOf(values), f.batch.qname(html), js`c.budget`)];
  const escape = !html ? 'escapeAttribute' : holdsUri(name, html) ? 'escapeUriAttribute' : 'escapeHtmlAttribute';
  const escaped = pieces.map(({ piece, isNumber }) => {
    return typeof piece === 'string' ? ESCAPES[escape](piece) : isNumber ? piece : f.call(escape, piece, js`c.budget`);
  });
  return [attributeStart, ...escaped, '"'];
}

/** What is known of a piece. */
function knownText(piece: Piece): string {
  return typeof piece === 'string' ? piece : '';
}
