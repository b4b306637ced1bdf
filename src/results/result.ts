import type { AdapterFactory } from '../adapters/adapter-factory.js';
import type { XsltEngine } from '../xslt/engine.js';
import type { Reply } from './reply.js';
import type { RequestLike } from './request.js';
import { sharedEngine } from './shared-engine.js';

/** What a result knows besides the model. */
export interface ResultContext {
  /** Supplies `root` and the adapters. The default is an engine for the working directory. */
  engine?: XsltEngine;
  request?: RequestLike;
  /** The action that chose the result. */
  actionName?: string;
  /** The method of the action that runs, if one was named. */
  method?: string;
  /** For an action with wildcards: its whole name, and then what each has matched. `{1}` is `wildcards[1]`. */
  wildcards?: readonly string[];
  /** @internal The action made the result, so its options may hold a user's text, which must not be evaluated. */
  returned?: boolean;
  /** @internal These adapters replace the engine's where the model itself is sent as XML or JSON. */
  adapters?: AdapterFactory;
  /** @internal */
  urlFor?: (actionName: string) => string;
  /** @internal Runs another action on the same model. */
  forward?: (step: ChainStep) => Promise<Reply>;
}

/** @internal An action to run. */
export interface ChainStep {
  actionName: string;
  method?: string;
  /** Whether it may have run already for this request. */
  mayRepeat?: boolean;
}

/** Makes the response from the model. A result keeps no state, so one serves every request. */
export interface Result {
  execute(model: unknown, context?: ResultContext): Reply | Promise<Reply>;
}

/** What the built-in result types give. */
export interface AsyncResult extends Result {
  execute(model: unknown, context?: ResultContext): Promise<Reply>;
}

export interface ParseOption {
  /** Whether `${path}` is read from the model. It is, unless an action made and returned the result. */
  parse?: boolean;
}

/** @internal */
export function defineResult(
  execute: (model: unknown, context: ResultContext & { engine: XsltEngine }) => Reply | Promise<Reply>,
): AsyncResult {
  return {
    execute: async (model, context = {}) => execute(model, { ...context, engine: context.engine ?? sharedEngine() }),
  };
}

/** @internal */
export function isResult(value: unknown): value is Result {
  return typeof (value as Result | undefined)?.execute === 'function';
}
