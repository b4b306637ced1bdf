import { fail } from '../../errors/fail.js';
import { expander } from '../expander.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult } from '../result.js';
import { type ActionOptions, resolveActionName } from '../target.js';

/**
 * Runs another action on the same model, and gives its reply.
 *
 * @example chain('list')
 */
export function chain(actionName: string | ActionOptions): AsyncResult {
  const names = ['actionName', 'namespace', 'parse'] as const;
  const options = readOptions(actionName, { type: 'chain', names, required: true });
  return defineResult((model, context) => {
    if (context.forward === undefined) fail('INVALID_ARGUMENT', 'A chain result works only within Actions.run');
    return context.forward(resolveActionName(options, expander(options, model, context), context.actionName));
  });
}
