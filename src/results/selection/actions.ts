import { fail } from '../../errors/fail.js';
import { refuseUnknownOptions } from '../../errors/unknown-options.js';
import type { XsltEngine } from '../../xslt/engine.js';
import type { Reply } from '../reply.js';
import type { RequestLike } from '../request.js';
import { isResult, type Result, type ResultContext } from '../result.js';
import { checkEngine } from '../shared-engine.js';
import { normalizeActionName } from '../target.js';
import { httpHeader } from '../types/http-header.js';
import { asResult } from '../types/xslt.js';
import { NONE, SUCCESS } from './names.js';
import { type Results, ResultTables, type ResultType } from './result-table.js';

/** Does the work, leaves what is to be shown on the model, and names a result or returns one. */
export type Action<Model> = (model: Model, context: ResultContext) => Outcome | Promise<Outcome>;

type Outcome = string | Result | undefined | void;

/** What the actions work on, unless a type is given. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an action may leave anything on the model
type AnyModel = Record<string, any>;

interface ActionsOptions<Model = AnyModel> {
  engine?: XsltEngine;
  /** Results that every action has, unless it has its own of that name. */
  globalResults?: Results;
  /** Further result types, by name. */
  types?: Readonly<Record<string, ResultType>>;
  /** The type of a result that is given as a string; `xslt` by default. */
  defaultType?: string;
  /** Runs between an action and its named result, and may return another name. */
  beforeResult?: (name: string, model: Model, context: ResultContext) => string | void | Promise<string | void>;
  /** The URL of an action, for `redirectAction` and `postback`; `/` and its name by default. */
  urlFor?: (actionName: string) => string;
}

const OPTIONS = ['engine', 'globalResults', 'types', 'defaultType', 'beforeResult', 'urlFor'];

const listed = (names: Iterable<string>): string => [...new Set(names)].join(', ') || 'none';

/**
 * Actions and their results, by name. Routing stays with the host, which calls `run`.
 *
 * @example
 * const actions = new Actions().define('save', save, { success: redirect('/orders'), input: 'form.xsl' });
 * app.post('/orders', async (request, response) => send(response, await actions.run('save', { form: request.body })));
 */
export class Actions<Model = AnyModel> {
  private readonly defined = new Map<string, { action?: Action<Model>; results: Map<string, Result> }>();
  private readonly tables: ResultTables;
  private readonly globals: Map<string, Result>;

  constructor(private readonly options: ActionsOptions<Model> = {}) {
    refuseUnknownOptions('Actions', options, OPTIONS);
    checkEngine(options.engine);
    this.tables = new ResultTables(options.types, options.defaultType);
    this.globals = this.tables.build(options.globalResults);
    if (!this.globals.has(NONE)) this.globals.set(NONE, httpHeader(204));
  }

  /** What precedes the last `/` of `name` is the action's namespace. Without a function, the outcome is `success`. */
  define(name: string, results: Results): this;
  define(name: string, action: Action<Model>, results?: Results): this;
  define(name: string, second: Action<Model> | Results, third?: Results): this {
    const key = normalizeActionName(name);
    if (this.defined.has(key)) fail('INVALID_ARGUMENT', `The action "${key}" is already defined`);
    const [action, results] = typeof second === 'function' ? [second, third] : [undefined, second];
    this.defined.set(key, { action, results: this.tables.build(results) });
    return this;
  }

  /** Runs an action on `model`, then its result. What either throws rejects the promise. */
  async run(name: string, model = {} as Model, request?: RequestLike): Promise<Reply> {
    return this.invoke(normalizeActionName(name), model, request, []);
  }

  private async invoke(
    actionName: string,
    model: Model,
    request: RequestLike | undefined,
    earlier: string[],
  ): Promise<Reply> {
    const trail = [...earlier, actionName];
    if (earlier.includes(actionName)) fail('CHAIN_LOOP', `The actions chain in a loop: ${trail.join(' -> ')}`);
    const { action, results } =
      this.defined.get(actionName) ??
      fail('UNKNOWN_ACTION', `There is no action "${actionName}". The actions are ${listed(this.defined.keys())}`);

    const { engine, urlFor, beforeResult } = this.options;
    const forward = (next: string): Promise<Reply> => this.invoke(next, model, request, trail);
    const context: ResultContext = { engine, request, actionName, urlFor, forward };

    const outcome = (await action?.(model, context)) ?? SUCCESS;
    if (isResult(outcome)) return asResult(outcome).execute(model, { ...context, returned: true });
    if (typeof outcome !== 'string') {
      fail('INVALID_ARGUMENT', `The action "${actionName}" must return a name or a result. Data goes on the model`);
    }
    const name = (await beforeResult?.(outcome, model, context)) ?? outcome;
    return this.select(name, results, actionName).execute(model, context);
  }

  private select(name: string, own: Map<string, Result>, actionName: string): Result {
    const result = own.get(name) ?? this.globals.get(name) ?? own.get('*') ?? this.globals.get('*');
    if (result !== undefined) return result;
    const known = listed([...own.keys(), ...this.globals.keys()]);
    return fail('UNKNOWN_RESULT', `The action "${actionName}" has no result "${name}". Its results are ${known}`);
  }
}
