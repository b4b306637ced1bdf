import { fail } from '../../errors/fail.js';
import type { Result, ResultContext } from '../result.js';

/** Does the work, leaves what is to be shown on the model, and names a result or returns one. */
export type Action<Model> = (model: Model, context: ResultContext) => Outcome | Promise<Outcome>;

type Outcome = string | Result | undefined | void;

/** For an action that is an object, whose methods are each called as an `Action` is. */
export interface MethodOptions {
  /** The method to call; `execute` by default. `{1}` stands for what a wildcard has matched. */
  method?: string;
  /** The only methods that a wildcard or a `chain` may choose. */
  allowedMethods?: readonly string[];
}

/** What every object inherits is no method of an action, and a getter is not run to find out. */
function findMethod(owner: object | null, name: string): unknown {
  if (owner === null || owner === Object.prototype || name === 'constructor') return undefined;
  const found = Object.getOwnPropertyDescriptor(owner, name);
  return found === undefined ? findMethod(Object.getPrototypeOf(owner), name) : found.value;
}

/** @internal Calls an action with the method that the context names. A function reads that from the context itself. */
export function callAction<Model>(
  action: Action<Model> | object,
  { method: usual = 'execute', allowedMethods }: MethodOptions,
  model: Model,
  context: ResultContext,
): ReturnType<Action<Model>> {
  const { method = 'execute', actionName } = context;
  const isAllowed = (method === usual && !/\{\d\}/.test(usual)) || (allowedMethods?.includes(method) ?? true);
  const chosen = typeof action === 'function' ? action : findMethod(action, method);
  if (!isAllowed || typeof chosen !== 'function') {
    fail(
      'UNKNOWN_ACTION',
      `The action "${actionName}" has no method "${method}"${isAllowed ? '' : ' in allowedMethods'}`,
    );
  }
  return chosen.call(chosen === action ? undefined : action, model, context);
}
