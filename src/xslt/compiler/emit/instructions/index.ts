import type { Body, Instruction, InstructionOf, InstructionType } from '../../ir/instruction.js';
import type { Template } from '../../ir/program.js';
import type { Code } from '../code.js';
import type { Output } from '../output.js';
import type { Site } from '../site.js';
import { emitApplyImports, emitApplyTemplates } from './apply-templates.js';
import { emitCallTemplate } from './call-template.js';
import { emitChoose, emitForEach, emitVariable } from './control.js';
import { emitDocument, emitMessage, emitResult } from './effects.js';
import { emitElement } from './element.js';
import { emitAttribute, emitComment, emitCopy, emitCopyOf, emitProcessingInstruction, emitText } from './nodes.js';
import type { SequenceInstruction } from '../../ir/sequence-forms.js';

/** Where an instruction stands. */
export interface Slot {
  readonly at: Site;
  readonly out: Output;
  /** Set if nothing of the template comes after. `restart` is the label of the loop that repeats it. */
  readonly tail?: { readonly template: Template; readonly restart?: Code };
}

type Emitters = {
  [Type in Exclude<InstructionType, SequenceInstruction['type']>]: (
    instruction: InstructionOf<Type>,
    slot: Slot,
  ) => void;
};

let emitters: Emitters | undefined;

export function emitInstruction(instruction: Instruction, slot: Slot): void {
  // Made on first use, as the emitters and this file import each other.
  emitters ??= {
    'apply-imports': emitApplyImports,
    'apply-templates': emitApplyTemplates,
    attribute: emitAttribute,
    'call-template': emitCallTemplate,
    choose: emitChoose,
    comment: emitComment,
    copy: emitCopy,
    'copy-of': emitCopyOf,
    document: emitDocument,
    element: emitElement,
    'for-each': emitForEach,
    message: emitMessage,
    'processing-instruction': emitProcessingInstruction,
    result: emitResult,
    text: emitText,
    variable: emitVariable,
  };
  if (canFail(instruction)) slot.at.f.mark(instruction.source);
  const emit =
    (emitters as Partial<Record<InstructionType, unknown>>)[instruction.type] ?? slot.at.f.sequences.instruction;
  (emit as (instruction: Instruction, slot: Slot) => void)(instruction, slot);
}

function canFail(instruction: Instruction): boolean {
  if (instruction.type === 'attribute' && 'isHtml' in instruction.name) return true;
  if (instruction.type === 'text' || instruction.type === 'attribute') return instruction.value.type !== 'literal';
  if (instruction.type === 'into' || instruction.type === 'with') return false;
  return instruction.type !== 'choose' && (instruction.type !== 'element' || 'text' in instruction.name);
}

/** What the body writes may still be waiting in the output. */
export function emitBody(body: Body, slot: Slot): void {
  const before = slot.tail === undefined ? slot : { at: slot.at, out: slot.out };
  body.forEach((instruction, i) => emitInstruction(instruction, i === body.length - 1 ? slot : before));
}

/** A body that has an output of its own. */
export function emitBodyTo(out: Output, body: Body, at: Site): void {
  emitBody(body, { at, out });
  out.flush();
}
