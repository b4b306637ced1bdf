import { LEVEL } from '../../runtime/deep-calls.js';
import { type Code, js } from './code.js';
import type { FunctionBuilder } from './function-builder.js';

/** The `depth` for a callee. A tail call adds no level, and a call in the deep form takes no room on the stack. */
export function calleeDepth(f: FunctionBuilder, isTail = false): Code {
  const step = (isTail ? 0 : LEVEL) + (f.deep ? 0 : 1);
  return step === 0 ? js`depth` : js`depth + ${step}`;
}

/**
 * The test for whether a template should continue off the call stack. A template with many variables has a large frame,
 * and so does that sooner.
 */
export function isTooDeep(f: FunctionBuilder): Code {
  const shift = Math.ceil(Math.log2(f.names / 64));
  return js`(depth & ${LEVEL - 1}) > c.shallow${shift > 0 ? js` >> ${shift}` : []}`;
}
