import type { InstructionOf } from '../../ir/instruction.js';
import type { SequenceInstruction } from '../../ir/sequence-forms.js';
import { data, js, UNDEFINED } from '../code.js';
import { calleeDepth } from '../depth.js';
import { emitValue } from '../expressions/values.js';
import { emitArguments } from '../instructions/apply-templates.js';
import { emitBody, emitBodyTo, type Slot } from '../instructions/index.js';
import { unlessCopiedAtOnce } from '../instructions/nodes.js';
import { Output } from '../output.js';
import { nextRuleUnit } from './dispatch.js';

export function emitSequenceInstruction(instruction: SequenceInstruction, slot: Slot): void {
  const { at, out } = slot;
  const { f } = at;
  switch (instruction.type) {
    case 'place':
      return;
    case 'effect':
      // What was written before must not come after a message or a result document.
      return out.statement(js`${emitValue(instruction.value, at)};`);
    case 'assign':
      return f.line(js`${f.variables.get(instruction.binding)} = ${emitValue(instruction.value, at)};`);
    case 'send': {
      const args = instruction.args.map((arg) => emitValue(arg, at));
      return out.statement(
        js`${instruction.name === 'writeText' ? js`${out.to.name}.text(${args})` : f.call(instruction.name, ...args, out.to.name)};`,
      );
    }
    case 'into': {
      if (instruction.isCopy) {
        const { body } = instruction;
        const content = body.flatMap((each) => (each.type === 'into' ? each.body : []));
        return unlessCopiedAtOnce(content, slot, () => emitBodyTo(out.inside(undefined), body, at));
      }
      if (instruction.writer === undefined) return emitBodyTo(out.inside(undefined), instruction.body, at);
      out.flush();
      const name = f.constant(emitValue(instruction.writer, at), 'out');
      return emitBodyTo(
        new Output(f, { name, method: instruction.isPage ? f.batch.linker.prepared : undefined }),
        instruction.body,
        at,
      );
    }
    case 'checked': {
      out.flush();
      const name = f.constant(
        js`new ${f.call('CheckingWriter', out.to.name, f.batch.constant(data(instruction.as), 'type'))}`,
        'out',
      );
      emitBodyTo(new Output(f, { name }), instruction.body, at);
      f.mark(instruction.source);
      return f.line(js`${name}.finish();`);
    }
    case 'with':
      return emitWith(instruction, slot);
    case 'unfocused':
      return emitBody(instruction.body, { out, at: { ...at, node: UNDEFINED, current: UNDEFINED, rule: undefined } });
    case 'next-rule': {
      const args = [
        out.to.name,
        at.node,
        at.position,
        at.size,
        calleeDepth(f),
        emitArguments(instruction, at),
        at.rule,
        instruction.onlyImports,
      ];
      return out.statement(js`${f.deep ? js`yield ` : []}${f.batch.reference(nextRuleUnit(f))}(c, ${args});`);
    }
  }
}

function emitWith({ field, value, body }: InstructionOf<'with'>, slot: Slot): void {
  const { at, out } = slot;
  const { f } = at;
  if (!f.batch.linker.program.readState.has(field)) return emitBody(body, slot);
  out.flush();
  const next = f.constant(emitValue(value, at), field);
  const before = f.constant(js`c[${field}]`, field);
  f.line(js`c[${field}] = ${next};`);
  f.block(js`try`, () => emitBodyTo(out, body, at));
  f.line(js`finally { c[${field}] = ${before}; }`);
}
