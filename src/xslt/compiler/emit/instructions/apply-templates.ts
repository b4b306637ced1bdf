import { isSingle } from '../../ir/shapes.js';
import { type Expression, POSITION, SIZE } from '../../ir/expression.js';
import type { InstructionOf } from '../../ir/instruction.js';
import { isOwnChildren } from '../../optimise/reading.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { calleeDepth } from '../depth.js';
import { asAny } from '../expressions/values.js';
import type { Site } from '../site.js';
import { importsUnit, modeUnit } from '../units/modes.js';
import type { Slot } from './index.js';
import { eachSelected } from './selection.js';

type Apply = InstructionOf<'apply-templates'>;

export function emitApplyTemplates(instruction: Apply, slot: Slot): void {
  const { select, sorts, mode } = instruction;
  const { at, out } = slot;
  const { f } = at;
  const args = emitArguments(instruction, at);
  out.flush();
  const isUnordered = sorts.length === 0 && !(mode.focus.uses & (POSITION | SIZE));
  const parts = (isUnordered && f.decide.attributesAndChildren(select)) || [select];
  const isProfiled = f.batch.linker.options.profile !== undefined;
  for (const part of parts) {
    const loop = (): void => applyTo(part, instruction, args, part === parts.at(-1) ? slot : { at, out });
    // Text that is only copied needs no node.
    if (isOwnChildren(part) && sorts.length === 0 && !isProfiled && f.decide.copiesText(mode)) {
      const text = f.constant(js`${at.node}.soleText()`, 'text');
      const write = js`${out.to.name}.text(${text});`;
      // In XSLT 3.0 even an empty text can be an item of a sequence.
      f.line(
        js`if (${text} !== undefined) ${mode.number === undefined ? write : js`{ if (${text} !== "") ${write} }`}`,
      );
      f.block(js`else`, loop);
    } else loop();
  }
}

/**
 * The template that will receive the parameters is not known, so they are passed in an object, keyed by their numbers.
 */
export function emitArguments({ args }: Pick<Apply, 'args'>, at: Site): Code {
  if (args === undefined) return js`args`;
  if (args.length === 0) return UNDEFINED;
  const { applied } = at.f.batch.linker.program;
  const fields = args.map(({ key, value }) => js`p${applied.get(key)}: ${at.f.constant(asAny(value, at))}`);
  return at.f.constant(js`{ ${fields} }`, 'args');
}

function applyTo(select: Expression, { sorts, mode }: Apply, args: Code, { at, out, tail }: Slot): void {
  const { f } = at;
  const endsWithLast = f.deep && tail !== undefined && !f.batch.linker.options.waiting?.selections.has(select);
  eachSelected(select, sorts, mode.focus.uses | (endsWithLast ? SIZE : 0), at, (node, position, size) => {
    const dispatch = f.batch.reference(modeUnit(mode, f));
    const call = (depth: Code): Code => js`${dispatch}(c, ${[out.to.name, node, position, size, depth, args]})`;
    if (endsWithLast) f.line(js`if (${position} === ${size}) return ${call(calleeDepth(f, true))};`);
    f.line(js`${f.deep ? js`yield ` : []}${call(calleeDepth(f, tail !== undefined && isSingle(select)))};`);
  });
}

export function emitApplyImports(_instruction: unknown, { at, out }: Slot): void {
  const { f, node, position, size, rule } = at;
  const call = js`${f.batch.reference(importsUnit(f))}(c, ${[out.to.name, node, position, size, calleeDepth(f), rule]})`;
  out.statement(js`${f.deep ? js`yield ` : []}${call};`);
}
