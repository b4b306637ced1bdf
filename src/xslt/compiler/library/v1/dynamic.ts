import { UNPREDICTABLE } from '../../ir/build.js';
import type { Callee } from '../../ir/callee.js';
import { FOCUS } from '../../ir/expression.js';
import { intrinsic } from './signature.js';

/** EXSLT's dynamic module, by local name. */
export function dynamicFunctions(): Record<string, Callee> {
  const traits = { uses: FOCUS | UNPREDICTABLE, nests: true };
  return {
    evaluate: intrinsic('dyn:evaluate', ['string'], 'any', traits),
    map: intrinsic('dyn:map', ['node-set', 'string'], 'node-set', traits),
    closure: intrinsic('dyn:closure', ['node-set', 'string'], 'node-set', traits),
    max: intrinsic('dyn:max', ['node-set', 'string'], 'number', traits),
    min: intrinsic('dyn:min', ['node-set', 'string'], 'number', traits),
    sum: intrinsic('dyn:sum', ['node-set', 'string'], 'number', traits),
  };
}
