// A routine is called as `routine(c, depth, ...arguments)`, and returns its value.
import type { Expression } from '../../ir/expression.js';
import type { InstructionOf } from '../../ir/instruction.js';
import type { Template } from '../../ir/program.js';
import type { SequenceForm } from '../../ir/sequence-forms.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { calleeDepth } from '../depth.js';
import { isKept } from '../expressions/kept.js';
import { asBoolean, emitValue } from '../expressions/values.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Header, Unit } from '../linker.js';
import { onCurrent, type Site } from '../site.js';
import { guardDepth, profiled } from '../units/templates.js';
import { traced } from '../units/traced.js';
import { emitSilently } from './values.js';

export function routineReference(routine: Template, { batch }: FunctionBuilder, deep = false): Code {
  return batch.reference(
    batch.linker.unit(routine, routine.title, (f) => emitRoutine(routine, f), deep && routine.nests),
  );
}

/** A routine that the linker does not keep, since a stylesheet can make any number of them as it runs. */
export function looseRoutine(routine: Template): Unit {
  return { id: -1, name: js`evaluate`, deep: false, emit: (f) => emitRoutine({ ...routine, nests: false }, f) };
}

function callOfRoutine({ routine, args }: SequenceForm<'routine-call'>, at: Site, isTail: boolean): Code {
  const { f } = at;
  const values = args.map((arg) => f.constant(emitValue(arg, at), 'arg'));
  return js`${routineReference(routine, f, f.deep)}(${[js`c`, calleeDepth(f, isTail), ...values]})`;
}

export function emitRoutineCall(call: SequenceForm<'routine-call'>, at: Site): Code {
  const code = callOfRoutine(call, at, false);
  return at.f.deep && call.routine.nests ? at.f.constant(js`yield ${code}`, 'result') : code;
}

/** The parts whose value is that of the whole. */
function endsOf(value: Expression): Expression[] {
  if (value.type === 'conditional') return [...endsOf(value.then), ...endsOf(value.otherwise)];
  return value.type === 'block' || value.type === 'known' ? endsOf(value.value) : [value];
}

/** `again` repeats the routine with other arguments. */
function emitReturn(value: Expression, at: Site, again: (call: SequenceForm<'routine-call'>) => boolean): void {
  const { f } = at;
  if (value.type === 'known') emitReturn(value.value, at, again);
  else if (value.type === 'block') {
    emitSilently(value.body, at);
    emitReturn(value.value, at, again);
  } else if (value.type === 'conditional') {
    f.block(js`if (${asBoolean(value.test, at)})`, () => emitReturn(value.then, at, again));
    emitReturn(value.otherwise, at, again);
  } else if (value.type !== 'routine-call' || isKept(value, at)) f.line(js`return ${emitValue(value, at)};`);
  else if (!again(value)) f.line(js`return ${callOfRoutine(value, at, true)};`);
}

function emitRoutine(routine: Template, f: FunctionBuilder): Header {
  const { title, source } = routine;
  const { value } = routine.body[0] as InstructionOf<'result'>;
  const names = routine.params.map((param) => f.name(param.name));
  const params = [js`c`, js`depth`, ...names];
  const at = onCurrent(f, UNDEFINED, js`0`, js`0`, names.length > 0);
  const isSelf = (end: Expression): boolean => end.type === 'routine-call' && end.routine === routine;
  const loops = f.batch.linker.options.profile === undefined && endsOf(value).some(isSelf);
  const label = f.name('again');
  const run = (): void => {
    f.tick();
    // Each iteration has its own variables, so that a closure keeps the values of the iteration that made it.
    routine.params.forEach((param, i) =>
      f.variables.set(param, loops ? f.constant(js`(${names[i]})`, param.name) : names[i]),
    );
    emitReturn(value, at, (call) => {
      if (!loops || !isSelf(call)) return false;
      call.args.forEach((arg, i) => f.line(js`${names[i]} = ${emitValue(arg, at)};`));
      f.line(js`continue ${label};`);
      return true;
    });
  };
  const whole = (): void => profiled(routine, f, loops ? () => f.block(js`${label}: for (;;)`, run) : run);
  const [, body] = f.aside(() => traced(f, title, source, UNDEFINED, whole), 0);
  guardDepth(routine, UNDEFINED, f, () => js`${routineReference(routine, f, true)}(${params})`);
  f.insert(body);
  return { params, isGenerator: f.deep };
}
