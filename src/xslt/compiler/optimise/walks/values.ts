import type { Intrinsic, RuntimeName } from '../../ir/callee.js';
import { childrenOfExpression } from '../../ir/children.js';
import { type Call, type Expression, typeOf } from '../../ir/expression.js';
import type { Binding, Template } from '../../ir/program.js';
import type { Loop } from '../../ir/sequence-forms.js';
import { followBody, followTemplate } from './flow.js';
import { conductOf } from './functions.js';
import { afterStep, filtered } from './paths.js';
import {
  AROUND,
  both,
  either,
  ELSEWHERE,
  MODEL,
  opposite,
  passesTest,
  regionsIn,
  ROOT_NODE,
  type Verdict,
} from './regions.js';
import { type Frame, onItem, type Survey } from './survey.js';

/** Holds all that the runtime was given, and so may pass to a function of the stylesheet. */
const GIVEN = 'given to the runtime';

const rootsOf = (regions: number): number => (regions & MODEL ? ROOT_NODE : 0) | (regions & ELSEWHERE);
const isScalar = (expression: Expression): boolean => /^(?:string|number|boolean|text)$/.test(typeOf(expression));

/** The regions of a value whose text is read, or which is copied. */
export function read(expression: Expression, frame: Frame, survey: Survey): number {
  const regions = regionsOf(expression, frame, survey);
  if (regions & AROUND) survey.needsList('it is copied, read as text or passed to a function as a whole');
  return regions;
}

/** The regions in which a loop over a value runs. */
export const turnsOver = (over: Expression, regions: number): number =>
  typeOf(over) === 'node-set' || regions & AROUND ? regions : regions | ELSEWHERE;

export function truthOf(test: Expression, frame: Frame, survey: Survey): Verdict {
  const of = (part: Expression): Verdict => truthOf(part, frame, survey);
  if (test.type === 'literal' && typeof test.value === 'boolean') return test.value;
  if (test.type === 'binary' && test.operator === 'and') return both(of(test.left), of(test.right));
  if (test.type === 'binary' && test.operator === 'or') return either(of(test.left), of(test.right));
  if (test.type === 'call' && test.name === 'boolean') return of(test.args[0]);
  if (test.type === 'call' && test.name === 'not') return opposite(of(test.args[0]));
  if (test.type === 'passes') {
    const verdicts = new Set(regionsIn(frame.node).map((region) => passesTest(test.test, region, survey.place)));
    return verdicts.size === 1 ? [...verdicts][0] : undefined;
  }
  if (test.type === 'attempt' && test.handler.type === 'invoke' && test.handler.name === 'failedMatch') {
    return both(of(test.value), undefined);
  }
  if (test.type !== 'step') return void regionsOf(test, frame, survey);
  return afterStep(test, regionsOf(test.base, frame, survey), frame, survey, 'first') === 0 ? false : undefined;
}

/** The regions of the nodes that an expression may give. */
export function regionsOf(expression: Expression, frame: Frame, survey: Survey): number {
  const of = (part: Expression, at = frame): number => regionsOf(part, at, survey);
  const ofAll = (parts: readonly Expression[]): number => parts.reduce((all, part) => all | of(part), 0);
  const silent = { ...frame, canWait: false };
  switch (expression.type) {
    case 'context':
      return frame.node;
    case 'current':
      return frame.current;
    case 'focus-item':
      return expression.which === 'context' ? frame.node : frame.current;
    case 'root':
      return rootsOf(frame.node);
    case 'variable':
      return ofVariable(expression.binding, survey);
    case 'state':
      return survey.in(expression.field);
    case 'step':
      return afterStep(expression, of(expression.base), frame, survey);
    case 'filter':
      return filtered(of(expression.base), expression.predicates, frame, survey);
    case 'binary':
      if (expression.operator === '|') return ofAll([expression.left, expression.right]);
      if (expression.operator !== 'and' && expression.operator !== 'or') break;
      truthOf(expression, frame, survey);
      return 0;
    case 'call':
      return ofCall(expression, frame, survey);
    case 'invoke':
      return ofRuntimeCall(expression.name, expression.args, frame, survey, isScalar(expression));
    case 'routine-call':
      return ofFunction(expression.routine, expression.args, onItem(frame, 0), survey, frame);
    case 'global':
      return ofFunction(expression.routine, [], onItem(frame, 0), survey, frame);
    case 'fixed': {
      const { fixed } = expression;
      if (fixed.is === 'compiler') survey.needsList(`what ${fixed.what} does is known only when it runs`);
      if (fixed.is !== 'routine') return 0;
      for (const param of fixed.routine.params) survey.put(param, survey.in(GIVEN) | ELSEWHERE);
      return ofFunction(fixed.routine, [], onItem(frame, 0), survey, frame);
    }
    case 'lambda':
      for (const param of expression.params) survey.put(param, survey.in(GIVEN) | ELSEWHERE);
      return read(expression.value, frame, survey);
    case 'numbering':
      if (expression.value === undefined && frame.node & MODEL) survey.needsList('xsl:number counts siblings');
      break;
    case 'block':
      followBody(expression.body, silent, survey);
      return of(expression.value);
    case 'conditional': {
      const verdict = truthOf(expression.test, frame, survey);
      return (verdict === false ? 0 : of(expression.then)) | (verdict ? 0 : of(expression.otherwise));
    }
    case 'each':
      return of(expression.value, inLoop(expression.loop, frame, survey));
    case 'some':
      truthOf(expression.test, inLoop(expression.loop, frame, survey), survey);
      return 0;
    case 'focus':
      ofAll([expression.position, expression.size]);
      return of(expression.value, onItem(frame, turnsOver(expression.item, of(expression.item))));
    case 'once':
    case 'known':
    case 'list':
    case 'sequence':
    case 'one':
    case 'first':
    case 'attempt':
    case 'remembered':
      return ofAll(childrenOfExpression(expression).expressions);
    default:
  }
  const { expressions, instructions } = childrenOfExpression(expression);
  followBody(instructions, silent, survey);
  const regions = expressions.reduce((all, part) => all | read(part, frame, survey), 0);
  return isScalar(expression) ? 0 : /atom|total/.test(expression.type) ? ELSEWHERE : regions | ELSEWHERE;
}

/** A top-level variable of XSLT 1.0 is computed when it is first read. */
export function ofVariable(binding: Binding, survey: Survey): number {
  if (binding.slot !== undefined) {
    survey.once(binding, '', () => {
      survey.source = binding.source;
      const regions = regionsOf(binding.value, { node: ROOT_NODE, current: ROOT_NODE, canWait: false }, survey);
      survey.put(binding, binding.isParameter ? regions | ELSEWHERE : regions);
      return 0;
    });
  }
  return survey.in(binding);
}

function inLoop({ over, binding, focus }: Loop, frame: Frame, survey: Survey): Frame {
  const node = turnsOver(over, regionsOf(over, frame, survey));
  if (binding !== undefined) survey.put(binding, node);
  return focus === undefined ? frame : { ...frame, node };
}

function ofFunction(callee: Template, args: readonly Expression[], inner: Frame, survey: Survey, at: Frame): number {
  args.forEach((arg, i) => survey.put(callee.params[i], regionsOf(arg, at, survey)));
  followTemplate(callee, { ...inner, canWait: false }, survey);
  return survey.in(callee);
}

function ofCall(call: Call, frame: Frame, survey: Survey): number {
  const { callee, args, name } = call;
  if (callee.kind === 'template') return ofFunction(callee.template, args, frame, survey, frame);
  if (name === 'boolean' || name === 'not') {
    truthOf(call, frame, survey);
    return 0;
  }
  const code = callee.kind === 'runtime' ? callee.call : callee.kind === 'intrinsic' ? callee.intrinsic : undefined;
  if (code?.startsWith('dyn:')) survey.needsList(`what ${code} does is known only when it runs`);
  if ((code === 'key' || code === 'id') && frame.node & MODEL) survey.needsList(`${code}() searches the whole model`);
  if (code === 'key' || code === 'id') return args.reduce((all, arg) => (read(arg, frame, survey), all), ELSEWHERE);
  if (callee.defaultsToContext && args.length === 0) {
    return ofRuntimeCall(code, [{ type: 'context', yields: 'node-set', uses: 0 }], frame, survey, true);
  }
  return ofRuntimeCall(code, args, frame, survey, isScalar(call));
}

export function ofRuntimeCall(
  name: RuntimeName | Intrinsic | undefined,
  args: readonly Expression[],
  frame: Frame,
  survey: Survey,
  givesNoNode = false,
): number {
  const conduct = name && conductOf(name);
  const look = conduct === undefined || conduct === 'builds' ? read : regionsOf;
  // The routine that a search is given runs on the tree that is searched.
  const given = conduct === 'searches' ? args.filter((arg) => arg.type !== 'fixed') : args;
  const regions = given.reduce((all, arg) => all | look(arg, frame, survey), 0);
  if (conduct === 'searches' && regions & MODEL) survey.needsList('a key, a number or the like depends on all of it');
  if (conduct === undefined) survey.put(GIVEN, regions);
  if (givesNoNode) return 0;
  if (conduct === 'passes' || conduct === 'climbs') return conduct === 'passes' ? regions : rootsOf(regions);
  if (conduct === 'starts') return ROOT_NODE;
  return conduct === 'builds' ? ELSEWHERE : regions | ELSEWHERE;
}
