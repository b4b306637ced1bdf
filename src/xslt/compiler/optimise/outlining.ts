// In a large stylesheet, most branches are never taken, and some templates are too long for V8 to optimise. Such a
// part becomes a function of its own, which is written and compiled only if it runs.
import { mapBody, mapExpression, mapInstruction, mapPath, type Rewriter } from '../ir/children.js';
import type { Expression } from '../ir/expression.js';
import type { Body, Instruction } from '../ir/instruction.js';
import type { Binding } from '../ir/program.js';

/** In nodes of the IR. A smaller branch costs less to write than a function does. */
const WORTH_A_FUNCTION = 20;
const LONGEST_PART = 400;
const MANY_INSTRUCTIONS = 40;

export interface Part {
  readonly body: Body;
  /** The variables from outside that it reads. */
  readonly reads: readonly Binding[];
}

interface Survey {
  size: number;
  readonly reads: Set<Binding>;
  readonly declares: Set<Binding | undefined>;
  /** It changes or looks up a variable in a way that an argument cannot carry. */
  isTied: boolean;
}

function noteExpression(node: Expression, survey: Survey): void {
  if (node.type === 'variable' && node.binding.slot === undefined) survey.reads.add(node.binding);
  else if (node.type === 'each' || node.type === 'some') survey.declares.add(node.loop.binding);
  else if (node.type === 'attempt') survey.declares.add(node.error);
  else if (node.type === 'lambda') for (const param of node.params) survey.declares.add(param);
  else if (node.type === 'call' && node.callee.kind === 'intrinsic')
    survey.isTied ||= node.callee.intrinsic.startsWith('dyn:');
}

function noteInstruction(node: Instruction, survey: Survey): void {
  if (node.type === 'variable') survey.declares.add(node.binding);
  else if (node.type === 'for-each') survey.declares.add(node.entry?.binding);
  else
    survey.isTied ||=
      node.type === 'assign' || node.type === 'result' || (node.type === 'apply-templates' && !node.args);
}

function surveyOf(body: Body): Survey {
  const survey: Survey = { size: 0, reads: new Set(), declares: new Set(), isTied: false };
  const expression = (node: Expression): Expression => (
    survey.size++,
    noteExpression(node, survey),
    mapExpression(node, to)
  );
  const to: Rewriter = {
    expression,
    value: expression,
    path: (node) => mapPath(node, to),
    instruction: (node) => (survey.size++, noteInstruction(node, survey), mapInstruction(node, to)),
  };
  mapBody(body, to);
  return survey;
}

/** The body of a branch as a part, if it is worth one. */
export function partOf(body: Body): Part | undefined {
  const { size, reads, declares, isTied } = surveyOf(body);
  return size < WORTH_A_FUNCTION || isTied
    ? undefined
    : { body, reads: [...reads].filter((each) => !declares.has(each)) };
}

/** A very long body cut into runs. A variable is a run of its own, since those after it must see it. */
export function runsOfLongBody(body: Body): Body[] | undefined {
  if (body.length < MANY_INSTRUCTIONS) return undefined;
  const runs: Instruction[][] = [];
  let room = 0;
  for (const instruction of body) {
    const isVariable = instruction.type === 'variable';
    if (room <= 0 || isVariable) room = runs.push([]) && LONGEST_PART;
    runs.at(-1)!.push(instruction);
    room -= isVariable ? LONGEST_PART : surveyOf([instruction]).size;
  }
  return runs;
}
