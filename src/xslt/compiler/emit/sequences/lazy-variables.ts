// A variable that is computed when it is first read: see `lower/v3/laziness.ts`.
import { childrenOfExpression } from '../../ir/children.js';
import type { Expression } from '../../ir/expression.js';
import type { Binding } from '../../ir/program.js';
import { type Code, js } from '../code.js';
import { asType } from '../expressions/values.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Site } from '../site.js';

/** Whether the deep form of a value may call a template or a function, or wait for a cursor. */
function mayYield(value: Expression, f: FunctionBuilder): boolean {
  if (value.type === 'variable') return f.yielding.has(value.binding);
  if (value.type === 'routine-call') return true;
  const { expressions, instructions } = childrenOfExpression(value);
  return (
    expressions.some((each) => mayYield(each, f)) ||
    instructions.some((each) => each.type !== 'variable' || mayYield(each.binding.value, f))
  );
}

export function emitLazyVariable(binding: Binding, at: Site): boolean {
  const { f } = at;
  const yields = f.deep && mayYield(binding.value, f);
  // A variable may be read in a closure, where nothing can wait for a cursor.
  if (yields && f.batch.linker.options.waiting !== undefined) return false;
  const value = (): Code => asType(binding.type, binding.value, at);
  const compute = yields ? f.name('of') : f.closure(value);
  // A recursion may pass through the variable, so in the deep form it stays off the call stack too.
  if (yields) f.block(js`const ${compute} = function* ()`, () => f.line(js`return ${value()};`));
  const name = f.variable(js`null`, binding.name);
  f.bindLazily(binding, js`${compute}()`, yields, (call) => js`(${name} === null ? (${name} = ${call}) : ${name})`);
  return true;
}
