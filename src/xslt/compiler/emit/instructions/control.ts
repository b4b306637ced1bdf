import { maySelectAttribute } from '../../infer/results.js';
import type { Body, Branch, InstructionOf } from '../../ir/instruction.js';
import { type Code, js } from '../code.js';
import { asBoolean, asType, emitValue } from '../expressions/values.js';
import { onCurrent, type Site } from '../site.js';
import { emitBody, type Slot } from './index.js';
import { eachSelected } from './selection.js';
import { emitBranchBody } from './parts.js';

export function emitVariable({ binding, isLazy }: InstructionOf<'variable'>, { at }: Slot): void {
  const { f } = at;
  f.loopsAtBinding.set(binding, f.loops);
  f.yielding.delete(binding);
  if (isLazy && f.sequences.lazyVariable(binding, at)) return;
  f.lazy.delete(binding);
  const value = asType(binding.type, binding.value, at);
  // The parentheses make code that keeps this value copy it first, so that a later assignment cannot change it.
  f.variables.set(
    binding,
    binding.isMutable ? js`(${f.variable(value, binding.name)})` : f.constant(value, binding.name),
  );
}

/**
 * A test may need statements, so a long choice becomes a block with `break`s. A chain of `else`s would nest ever
 * deeper.
 */
export function emitBranches(branches: readonly Branch[], at: Site, fill: (body: Body) => void): void {
  const { f } = at;
  const when = ({ source, test }: Branch, then: () => void): void => {
    if (test === undefined) return then();
    f.mark(source);
    f.block(js`if (${asBoolean(test, at)})`, then);
  };
  const [first, second] = branches;
  if (second?.test === undefined) {
    when(first, () => fill(first.body));
    if (second !== undefined) f.block(js`else`, () => fill(second.body));
    return;
  }
  f.breakable((leave) => {
    for (const branch of branches) {
      when(branch, () => {
        fill(branch.body);
        f.line(leave);
      });
    }
  }, false);
}

export function emitChoose({ branches }: InstructionOf<'choose'>, slot: Slot): void {
  slot.out.flush();
  emitBranches(branches, slot.at, (body) => {
    emitBranchBody(body, slot);
    slot.out.flush();
  });
}

export function emitForEach(loop: InstructionOf<'for-each'>, slot: Slot): void {
  if (loop.until === undefined) emitTurns(loop, slot);
  else {
    slot.out.flush();
    slot.at.f.breakable((leave) => emitTurns(loop, slot, leave));
  }
}

function emitTurns(
  { select, sorts, body, focus, entry, until }: InstructionOf<'for-each'>,
  { at, out }: Slot,
  leave?: Code,
): void {
  const { f } = at;
  const onAttribute = maySelectAttribute(select, at.onAttribute !== false);
  out.flush();
  eachSelected(select, sorts, focus.uses, at, (node, position, size) => {
    f.tick();
    if (entry !== undefined) {
      f.variables.set(entry.binding, node);
      f.loopsAtBinding.set(entry.binding, f.loops);
      node = f.constant(emitValue(entry.item, at), 'item');
    }
    if (f.traced) f.line(js`here = ${node};`);
    emitBody(body, { at: { ...onCurrent(f, node, position, size), onAttribute }, out });
    out.endTurn();
    if (until !== undefined) f.line(js`if (${asBoolean(until, at)}) ${leave}`);
  });
  if (f.traced) f.line(js`here = ${at.node};`);
}
