import type { InstructionOf } from '../../ir/instruction.js';
import { js } from '../code.js';
import { asAny, asString } from '../expressions/values.js';
import { Output } from '../output.js';
import { emitBodyTo, type Slot } from './index.js';

export function emitMessage({ value, terminate, source }: InstructionOf<'message'>, { at }: Slot): void {
  const { f } = at;
  const text = f.constant(asString(value, at), 'message');
  f.line(js`c.message(${text});`);
  if (!terminate) return;
  f.mark(source);
  f.line(js`${f.call('fail', 'TERMINATED', js`"The stylesheet stopped: " + ${text}.trim()`)};`);
}

export function emitDocument({ href, attributes, body, source }: InstructionOf<'document'>, { at }: Slot): void {
  const { f } = at;
  const settings = attributes.map(({ name, value }) => js`[${name}, ${asString(value, at)}]`);
  const scope = f.batch.scope(source.namespaces());
  const document = f.constant(f.call('openDocument', js`c`, asString(href, at), js`[${settings}]`, scope), 'document');
  const writer = f.constant(js`${document}.writer`, 'out');
  emitBodyTo(new Output(f, { name: writer, method: f.batch.linker.prepared }), body, at);
  f.mark(source);
  f.line(js`${document}.close();`);
}

export function emitResult({ value }: InstructionOf<'result'>, { at }: Slot): void {
  const { f } = at;
  f.line(js`if (result !== undefined) ${f.call('fail', 'FUNCTION_FAILED', 'A function may give only one result')};`);
  f.line(js`result = ${asAny(value, at)};`);
}
