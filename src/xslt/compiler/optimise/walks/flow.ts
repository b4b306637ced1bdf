// Each function here follows a part of a stylesheet, and gives how often one run of it may walk the list: 0 or 1.
import { childrenOfInstruction } from '../../ir/children.js';
import { POSITION, RULE, SIZE } from '../../ir/expression.js';
import type { Argument, Body, Instruction, InstructionOf } from '../../ir/instruction.js';
import type { Mode, Template } from '../../ir/program.js';
import { attributesAndChildren } from '../reading.js';
import { followLoop } from './loops.js';
import { matchesPath } from './paths.js';
import { both, ELSEWHERE, regionsIn } from './regions.js';
import { AGAIN, type Frame, onItem, type Survey } from './survey.js';
import { ofRuntimeCall, read, regionsOf, truthOf } from './values.js';

/** Holds all that was written as it is, which a writer of sequences gives back. */
const WRITTEN = 'written';

/** Which template takes a parameter of `xsl:apply-templates` is not known, so it is held by its name. */
const applied = (key: string): string => `parameter ${key}`;

export function followBody(body: Body, frame: Frame, survey: Survey): number {
  let walks = 0;
  for (const instruction of body) {
    survey.source = instruction.source;
    if ((walks += followInstruction(instruction, frame, survey)) > 1) {
      survey.source = instruction.source;
      survey.needsList(AGAIN);
    }
  }
  return walks;
}

export function followTemplate(template: Template, { node, canWait, onward }: Frame, survey: Survey): number {
  if (!(template.focus.uses & RULE)) onward = undefined;
  const frame = { node, current: node, owner: template, canWait, onward };
  return survey.once(template, `${node} ${canWait} ${onward?.mode.number} ${onward?.mode.name} ${onward?.from}`, () => {
    for (const param of template.params) {
      survey.source = param.source;
      survey.put(param, survey.in(applied(param.key)) | regionsOf(param.value, frame, survey));
    }
    return followBody(template.body, frame, survey);
  });
}

/** The rules of a mode, for a context node of one region. Past the first rule, none is sure to be chosen. */
export function followRules(mode: Mode, frame: Frame, survey: Survey, first = 0): number {
  if (mode.choices !== undefined) return Math.max(...mode.choices.map((each) => followRules(each, frame, survey)));
  let walks = 0;
  for (let i = first; i < mode.rules.length; i++) {
    const { path, guard, template } = mode.rules[i];
    survey.source = template.source;
    let verdict = matchesPath(path, frame, survey);
    if (verdict !== false && guard !== undefined) verdict = both(verdict, truthOf(guard, frame, survey));
    if (verdict === false) continue;
    walks = Math.max(walks, followTemplate(template, { ...frame, onward: { mode, from: i + 1 } }, survey));
    if (verdict && first === 0) return walks;
  }
  return Math.max(walks, followTemplate(mode.builtIn, frame, survey));
}

function pass(args: readonly Argument[], holderOf: (key: string) => unknown, frame: Frame, survey: Survey): void {
  for (const { key, value } of args) survey.put(holderOf(key), regionsOf(value, frame, survey));
}

function followChoice({ branches }: InstructionOf<'choose'>, frame: Frame, survey: Survey): number {
  let walks = 0;
  for (const { source, test, body } of branches) {
    survey.source = source;
    const verdict = test === undefined || truthOf(test, frame, survey);
    if (verdict !== false) walks = Math.max(walks, followBody(body, frame, survey));
    if (verdict) break;
  }
  return walks;
}

function followForEach(loop: InstructionOf<'for-each'>, frame: Frame, survey: Survey): number {
  const { select, focus, entry, body } = loop;
  return followLoop(loop, select, focus.uses, frame, survey, (inner) => {
    if (entry === undefined) return followBody(body, inner, survey);
    survey.put(entry.binding, inner.node);
    // Several entries can have one item.
    return 2 * followBody(body, onItem(inner, regionsOf(entry.item, frame, survey) | ELSEWHERE), survey);
  });
}

function followApply(apply: InstructionOf<'apply-templates'>, frame: Frame, survey: Survey): number {
  const { select, sorts, mode, args = [] } = apply;
  const { uses } = mode.focus;
  pass(args, applied, frame, survey);
  // As in `emitApplyTemplates`.
  const parts = (sorts.length === 0 && !(uses & (POSITION | SIZE)) && attributesAndChildren(select)) || [select];
  const turn = (inner: Frame): number => followRules(mode, inner, survey);
  return parts.reduce((walks, part) => walks + followLoop(apply, part, uses, frame, survey, turn), 0);
}

function followInstruction(instruction: Instruction, frame: Frame, survey: Survey): number {
  switch (instruction.type) {
    case 'choose':
      return followChoice(instruction, frame, survey);
    case 'for-each':
      return followForEach(instruction, frame, survey);
    case 'apply-templates':
      return followApply(instruction, frame, survey);
    case 'call-template': {
      const { template, args } = instruction;
      pass(args, (key) => template.params.find((param) => param.key === key), frame, survey);
      return followTemplate(template, frame, survey);
    }
    case 'apply-imports':
    case 'next-rule': {
      if (instruction.type === 'next-rule') pass(instruction.args, applied, frame, survey);
      const { onward } = frame;
      if (onward === undefined) return 0;
      const each = (region: number): number => followRules(onward.mode, onItem(frame, region), survey, onward.from);
      return Math.max(0, ...regionsIn(frame.node).map(each));
    }
    case 'variable':
      survey.put(instruction.binding, regionsOf(instruction.binding.value, frame, survey));
      return 0;
    case 'assign':
      survey.put(instruction.binding, regionsOf(instruction.value, frame, survey));
      return 0;
    case 'result':
    case 'effect':
      survey.put(instruction.type === 'result' ? frame.owner : undefined, regionsOf(instruction.value, frame, survey));
      return 0;
    case 'with':
      survey.put(instruction.field, regionsOf(instruction.value, frame, survey));
      return followBody(instruction.body, frame, survey);
    case 'send': {
      const regions = ofRuntimeCall(instruction.name, instruction.args, frame, survey);
      if (instruction.name === 'writeItems') survey.put(WRITTEN, regions);
      return 0;
    }
    case 'into':
      if (instruction.writer?.type === 'variable') survey.put(instruction.writer.binding, survey.in(WRITTEN));
      break;
    default:
  }
  const { expressions, instructions } = childrenOfInstruction(instruction);
  for (const expression of expressions) read(expression, frame, survey);
  const isAside = instruction.type === 'document' || (instruction.type === 'into' && instruction.writer !== undefined);
  return followBody(instructions, isAside ? { ...frame, canWait: false } : frame, survey);
}
