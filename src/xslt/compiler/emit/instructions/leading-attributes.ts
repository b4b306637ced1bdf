import { type QName, XML_NAMESPACE } from '../../../../dom/qname.js';
import { IN_URI_ATTRIBUTE } from '../../../../dom/write/escaping.js';
import { escapingOf, isMinimized, markupOf } from '../../../../dom/write/name-markup.js';
import { literalText } from '../../ir/expression.js';
import type { Body, Instruction, InstructionOf } from '../../ir/instruction.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { asString } from '../expressions/values.js';
import type { Output } from '../output.js';
import { evaluatedPieces, ofString, type Piece, textOf } from '../pieces.js';
import { escaped, type ReadyPart } from '../ready-markup.js';
import type { Site } from '../site.js';
import { emitBranches } from './control.js';
import { emitInstruction } from './index.js';

type Attribute = InstructionOf<'attribute'> & { readonly name: QName };

interface ReadyAttribute {
  readonly event: Code;
  readonly markup: readonly ReadyPart[];
}

function attributesIn(body: Body): Attribute[] {
  return body.flatMap((instruction) => {
    if (instruction.type === 'choose') return instruction.branches.flatMap((branch) => attributesIn(branch.body));
    return instruction.type === 'attribute' ? [instruction as Attribute] : [];
  });
}

/** Whether `xml:space` is among the attributes. */
export function mayKeepSpace(leading: Body): boolean {
  return attributesIn(leading).some(({ name }) => name.uri === XML_NAMESPACE && name.local === 'space');
}

/**
 * Runs the instructions that `countLeadingAttributes` counts ahead of the start tag. An attribute that is in doubt gets a variable. `html` is the name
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
    const piece = (others.length === 0 ? literalText(first.value) : undefined) ?? ofString(value);
    const then = attributeMarkup(first.name, [piece], html, out);
    variables.set(key, value);
    ready.set(key, {
      event: js`if (${value} !== undefined) ${eventOf(first.name, value)}`,
      markup: [{ when: js`${value} !== undefined`, then, otherwise: [] }],
    });
  }
  const run = (body: Body): void => body.forEach(runOne);
  const runOne = (instruction: Instruction): void => {
    if (instruction.type === 'choose') return emitBranches(instruction.branches, at, run);
    if (instruction.type !== 'attribute') return emitInstruction(instruction, { at, out });
    const { name, value, source } = instruction as Attribute;
    if (value.type !== 'literal') f.mark(source);
    if (variables.has(name.key)) return f.line(js`${variables.get(name.key)} = ${asString(value, at)};`);
    const pieces = evaluatedPieces(value, at, true);
    const event = eventOf(name, textOf(pieces));
    ready.set(name.key, { event, markup: attributeMarkup(name, pieces, html, out) });
  };
  run(leading);
  return [...byName.keys()].map((key) => ready.get(key)!);
}

function attributeMarkup(
  name: QName,
  pieces: readonly Piece[],
  html: QName | undefined,
  { f, to }: Output,
): ReadyPart[] {
  const { attributeStart, isBoolean } = markupOf(name);
  const known = pieces.every((piece) => typeof piece === 'string') ? pieces.join('') : undefined;
  const isLeftToWriter = (element: QName): boolean =>
    to.method === 'xhtml'
      ? escapingOf(name, element) === IN_URI_ATTRIBUTE ||
        pieces.some((piece) => typeof piece === 'string' && piece.includes('"'))
      : known === undefined && (isBoolean || pieces.some(mayEndScriptMacro));
  const rules = to.method === 'html' ? html : undefined;
  if (rules !== undefined && known !== undefined && isMinimized(name, known)) return [` ${name.local}`];
  if (html !== undefined && isLeftToWriter(html)) {
    const args = [f.batch.qname(name), textOf(pieces), f.batch.qname(html)];
    return [{ statement: js`${to.name}.putAttribute(${args});` }];
  }
  const parts = known === undefined ? pieces : [known];
  return [attributeStart.text, ...parts.map((piece) => escaped(piece, escapingOf(name, rules))), '"'];
}

/** `&{` stays as it is in HTML, even where it spans two pieces. */
function mayEndScriptMacro(piece: Piece, i: number, pieces: readonly Piece[]): boolean {
  if (i === 0) return false;
  const before = pieces[i - 1];
  return (
    (typeof before !== 'string' || /(?:^|&)$/.test(before)) && (typeof piece !== 'string' || piece.startsWith('{'))
  );
}
