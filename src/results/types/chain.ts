import { fail } from '../../errors/fail.js';
import { expander } from '../expander.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult } from '../result.js';
import { type ActionOptions, resolveActionName } from '../target.js';

export interface ChainOptions extends ActionOptions {
  /** The method of the other action to call, in place of its usual one. */
  method?: string;
  /** Actions that may be chained to although they have run already: a list, or names with commas between. */
  skipActions?: string | readonly string[];
}

/**
 * Runs another action on the same model, and gives its reply.
 *
 * @example chain('list')
 */
export function chain(actionName: string | ChainOptions): AsyncResult {
  const names = ['actionName', 'namespace', 'method', 'skipActions', 'parse'] as const;
  const options = readOptions(actionName, { type: 'chain', names, required: true });
  const skipActions = [options.skipActions ?? []].flat().join();
  return defineResult((model, context) => {
    if (context.forward === undefined) fail('INVALID_ARGUMENT', 'A chain result works only within Actions.run');
    const expand = expander(options, model, context);
    const target = resolveActionName(options, expand, context.actionName);
    // Struts lists names without their namespace.
    const isTarget = (name: string): boolean => `/${target}` === name || `/${target}`.endsWith(`/${name}`);
    const mayRepeat = expand(skipActions)
      .split(',')
      .some((name) => isTarget(name.trim()));
    return context.forward({ actionName: target, method: options.method && expand(options.method), mayRepeat });
  });
}
