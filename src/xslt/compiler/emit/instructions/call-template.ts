import type { InstructionOf } from '../../ir/instruction.js';
import { js, UNDEFINED } from '../code.js';
import { calleeDepth } from '../depth.js';
import { asType } from '../expressions/values.js';
import { callOf } from '../units/templates.js';
import type { Slot } from './index.js';

export function emitCallTemplate({ template, args }: InstructionOf<'call-template'>, { at, out, tail }: Slot): void {
  const { f } = at;
  const values = template.params.map(() => UNDEFINED);
  const restart = tail?.template === template ? tail.restart : undefined;
  for (const { key, value } of args) {
    const place = template.params.findIndex((param) => param.key === key);
    if (place < 0) continue;
    const code = asType(template.params[place].type, value, at);
    // Before a restart, a value that is another parameter must be saved from being overwritten.
    values[place] = restart === undefined ? f.constant(code, 'arg') : f.variable(code, 'arg');
  }
  out.flush();
  if (restart !== undefined) {
    template.params.forEach((param, i) => f.line(js`${f.variables.get(param)} = ${values[i]};`));
    f.line(js`continue ${restart};`);
    return;
  }
  const call = callOf(template, at, out.to.name, calleeDepth(f, tail !== undefined), values);
  if (!f.deep || !f.batch.linker.canYield(template)) f.line(js`${call};`);
  else f.line(tail === undefined ? js`yield ${call};` : js`return ${call};`);
}
