import { DOCUMENT, ELEMENT } from '../../../../dom/node-kind.js';
import { typeOf } from '../../ir/expression.js';
import { isInertMarkup } from '../../ir/inert-text.js';
import type { Body, ComputedName, InstructionOf } from '../../ir/instruction.js';
import { type Code, js } from '../code.js';
import { eachNode } from '../expressions/node-sets.js';
import { asString, emitValue } from '../expressions/values.js';
import { evaluatedPieces, textOf } from '../pieces.js';
import { laysOut } from '../ready-markup.js';
import type { Site } from '../site.js';
import { emitBodyTo, type Slot } from './index.js';

export function emitText(
  { value, unescaped }: Pick<InstructionOf<'text'>, 'value' | 'unescaped'>,
  { at, out }: Slot,
): void {
  const pieces = evaluatedPieces(value, at, out.prints && !unescaped);
  if (!unescaped) return pieces.forEach((piece) => out.text(piece));
  const { name } = out.to;
  if (laysOut(at.f)) return out.statement(js`${name}.unescaped(${textOf(pieces)});`);
  const markup = pieces.map((piece) =>
    typeof piece === 'string' ? piece : { statement: js`${name}.raw(${piece.text});` },
  );
  out.event(js`${name}.unescaped(${textOf(pieces)});`, ...markup);
}

/** A `QName`, or `undefined` for what is no name. */
export function computedName(instruction: InstructionOf<'element' | 'attribute'>, name: ComputedName, at: Site): Code {
  const { batch } = at.f;
  if (name.isHtml) return at.f.constant(at.f.call('htmlAttributeName', asString(name.text, at)), 'name');
  // Each instruction gets its own, since one may give a namespace where another does not.
  const made = js`new ${at.f.call('ComputedNames', instruction.type, batch.scope(instruction.source.namespaces()))}`;
  const names = batch.constant(js`${made} /* ${batch.linker.placeNumber(instruction.source)} */`, 'names');
  const namespace = name.namespace === undefined ? [] : [asString(name.namespace, at)];
  return at.f.constant(js`${names}.get(c, ${[asString(name.text, at), ...namespace]})`, 'name');
}

export function emitAttribute(instruction: InstructionOf<'attribute'>, { at, out }: Slot): void {
  const { name, value } = instruction;
  const qname = 'text' in name ? computedName(instruction, name, at) : at.f.batch.qname(name);
  const write = js`${out.to.name}.attribute(${qname}, ${asString(value, at)});`;
  out.statement('text' in name ? js`if (${qname} !== undefined) ${write}` : write);
}

export function emitComment({ value }: InstructionOf<'comment'>, { at, out }: Slot): void {
  out.statement(js`${out.to.name}.comment(${at.f.call('safeComment', asString(value, at))});`);
}

/** One without a proper name is left out, which is the recovery of XSLT 1.0 §7.3. */
export function emitProcessingInstruction(
  { name, value }: InstructionOf<'processing-instruction'>,
  { at, out }: Slot,
): void {
  const { f } = at;
  const target = f.constant(asString(name, at), 'target');
  const data = f.call('safeInstruction', asString(value, at));
  const args = isInertMarkup(value) ? [target, data, js`true`] : [target, data];
  out.statement(js`if (${f.call('isInstructionTarget', target)}) ${out.to.name}.instruction(${args});`);
}

/**
 * Runs `copy`, unless the context node is a leaf that `content` would not change and the writer can copy it in one
 * step.
 */
export function unlessCopiedAtOnce(content: Body, { at, out }: Slot, copy: () => void): void {
  const { f, node } = at;
  const isTried = out.to.method !== undefined && f.batch.linker.options.profile === undefined;
  if (!isTried || !f.decide.keepsLeaf(content)) return copy();
  out.flush();
  f.block(js`if (!${f.call('copiedAtOnce', node, out.to.name)})`, copy);
}

export function emitCopy(copy: InstructionOf<'copy'>, slot: Slot): void {
  unlessCopiedAtOnce([...copy.attributes, ...copy.body], slot, () => emitCopyByEvents(copy, slot));
}

function emitCopyByEvents({ attributes, body }: InstructionOf<'copy'>, { at, out }: Slot): void {
  const { f, node } = at;
  const { name } = out.to;
  const inner = out.inside(undefined);
  const isElement = f.constant(js`${node}.kind === ${ELEMENT}`, 'isElement');
  f.block(js`if (${isElement} || ${node}.kind === ${DOCUMENT})`, () => {
    f.block(js`if (${isElement})`, () => {
      f.line(js`${name}.start(${node}.qname(), ${node}.namespaces());`);
      emitBodyTo(inner, attributes, at);
    });
    emitBodyTo(inner, body, at);
    f.line(js`if (${isElement}) ${name}.end();`);
  });
  f.line(js`else ${f.call('copyLeaf', node, name)};`);
}

export function emitCopyOf({ select }: InstructionOf<'copy-of'>, slot: Slot): void {
  const { at, out } = slot;
  const { f } = at;
  const type = typeOf(select);
  if (type === 'node-set') {
    out.flush();
    eachNode(select, 'ordered', at, (node) => f.line(js`${f.call('copyNode', node, out.to.name)};`));
  } else if (type === 'any' || type === 'fragment') {
    out.statement(js`${f.call('copyValue', emitValue(select, at), out.to.name)};`);
  } else emitText({ value: select, unescaped: false }, slot);
}
