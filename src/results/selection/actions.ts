import { watchModel } from '../../adapters/early-failures.js';
import { fail } from '../../errors/fail.js';
import { refuseUnknownOptions } from '../../errors/unknown-options.js';
import type { XsltEngine } from '../../xslt/engine.js';
import { expander } from '../expander.js';
import type { Reply } from '../reply.js';
import type { RequestLike } from '../request.js';
import { type ChainStep, isResult, type Result, type ResultContext } from '../result.js';
import { checkEngine } from '../shared-engine.js';
import { normalizeActionName } from '../target.js';
import { httpHeader } from '../types/http-header.js';
import { asResult } from '../types/xslt.js';
import { type Action, callAction, type MethodOptions } from './action.js';
import { NONE, SUCCESS } from './names.js';
import { type Results, ResultTables, type ResultType } from './result-table.js';
import { NamePattern } from './wildcards.js';

/** What the actions work on, unless a type is given. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an action may leave anything on the model
type AnyModel = Record<string, any>;

export interface ActionsOptions<Model = AnyModel> {
  /**
   * Sets from which this one inherits actions and options. Its own override them, and of several sets the first wins.
   */
  extends?: Actions<Model> | readonly Actions<Model>[];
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

interface Definition<Model> extends MethodOptions {
  action?: Action<Model> | object;
  results: Map<string, Result>;
  pattern?: NamePattern;
}

const OPTIONS = ['extends', 'engine', 'globalResults', 'types', 'defaultType', 'beforeResult', 'urlFor'];

/** `skipActions` lets a chain repeat itself, but not forever. */
const LONGEST_CHAIN = 100;

const listed = (names: Iterable<string>): string => [...new Set(names)].join(', ') || 'none';

/**
 * Actions and their results, by name. Routing stays with the host, which calls `run`.
 *
 * @example
 * const actions = new Actions().define('save', save, { success: redirect('/orders'), input: 'form.xsl' });
 * app.post('/orders', async (request, response) => send(response, await actions.run('save', { form: request.body })));
 */
export class Actions<Model = AnyModel> {
  private readonly defined = new Map<string, Definition<Model>>();
  private readonly tables: ResultTables;
  /** This set and those that it extends, from the highest priority to the lowest. */
  private readonly lineage: Actions<Model>[];
  private readonly ownGlobals: Map<string, Result>;
  private readonly globals = new Map<string, Result>();

  constructor(private readonly options: ActionsOptions<Model> = {}) {
    refuseUnknownOptions('Actions', options, OPTIONS);
    checkEngine(options.engine);
    const parents = [options.extends ?? []].flat();
    if (!parents.every((parent) => parent instanceof Actions)) {
      fail('INVALID_ARGUMENT', 'extends must be an instance of Actions, or an array of them');
    }
    // A set that two parents share comes after both, so that either can override it.
    const sets = [this, ...parents.flatMap((parent) => parent.lineage)];
    this.lineage = sets.filter((set, i) => sets.lastIndexOf(set) === i);
    const types = Object.assign({}, ...this.lineage.map((set) => set.options.types).reverse());
    this.tables = new ResultTables(types, this.inherited('defaultType'));
    this.ownGlobals = this.tables.build(options.globalResults);
    for (const [name, result] of this.lineage.flatMap((set) => [...set.ownGlobals])) {
      if (!this.globals.has(name)) this.globals.set(name, result);
    }
    if (!this.globals.has(NONE)) this.globals.set(NONE, httpHeader(204));
  }

  /**
   * What precedes the last `/` of `name` is the action's namespace, and `*` and `**` in it are wildcards. Without an
   * action, the outcome is `success`.
   */
  define(name: string, results: Results): this;
  define(name: string, action: Action<Model>, results?: Results, options?: MethodOptions): this;
  define(
    name: string,
    methods: Record<string, Action<Model>> | object,
    results: Results,
    options?: MethodOptions,
  ): this;
  define(name: string, second: object | string, third?: Results, options: MethodOptions = {}): this {
    const key = normalizeActionName(name);
    if (this.defined.has(key)) fail('INVALID_ARGUMENT', `The action "${key}" is already defined`);
    refuseUnknownOptions(`The action "${key}"`, options, ['method', 'allowedMethods']);
    const hasAction = typeof second === 'function' || (typeof second === 'object' && third !== undefined);
    this.defined.set(key, {
      ...options,
      action: hasAction ? second : undefined,
      results: this.tables.build(hasAction ? third : (second as Results)),
      pattern: key.includes('*') ? new NamePattern(key) : undefined,
    });
    return this;
  }

  /** Runs an action on `model`, then its result. What either throws rejects the promise. */
  async run(name: string, model = {} as Model, request?: RequestLike): Promise<Reply> {
    // The result is not known yet, and it may be one that reads the model's promises and streams.
    watchModel(model);
    return this.invoke({ actionName: normalizeActionName(name) }, model, request, []);
  }

  private inherited<Name extends keyof ActionsOptions>(name: Name): ActionsOptions<Model>[Name] {
    return this.lineage.find((set) => set.options[name] !== undefined)?.options[name];
  }

  /** A name without wildcards wins over every pattern. */
  private find(name: string): { definition: Definition<Model>; wildcards?: string[] } {
    for (const { defined } of this.lineage) {
      const definition = defined.get(name);
      if (definition !== undefined && definition.pattern === undefined) return { definition };
    }
    const all = this.lineage.flatMap(({ defined }) => [...defined]);
    const [best] = all
      .map(([, definition]) => ({ definition, wildcards: definition.pattern?.match(name) }))
      .filter(({ wildcards }) => wildcards !== undefined)
      .sort((a, b) => b.definition.pattern!.rank - a.definition.pattern!.rank);
    return (
      best ?? fail('UNKNOWN_ACTION', `There is no action "${name}". The actions are ${listed(all.map(([key]) => key))}`)
    );
  }

  private async invoke(
    step: ChainStep,
    model: Model,
    request: RequestLike | undefined,
    earlier: string[],
  ): Promise<Reply> {
    const { actionName } = step;
    const { definition, wildcards } = this.find(actionName);
    const { action, results } = definition;
    const method =
      step.method ?? (definition.method && expander({ parse: false }, model, { wildcards })(definition.method));
    const place = method === undefined || method === 'execute' ? actionName : `${actionName}!${method}`;
    const trail = [...earlier, place];
    if ((earlier.includes(place) && !step.mayRepeat) || trail.length > LONGEST_CHAIN) {
      fail('CHAIN_LOOP', `The actions chain in a loop: ${trail.slice(-10).join(' -> ')}`);
    }

    const forward = (next: ChainStep): Promise<Reply> => this.invoke(next, model, request, trail);
    const [engine, urlFor] = [this.inherited('engine'), this.inherited('urlFor')];
    const context: ResultContext = { engine, request, actionName, method, wildcards, urlFor, forward };

    const outcome = (await (action && callAction(action, definition, model, context))) ?? SUCCESS;
    // The action may have added some, and `beforeResult` may take its time.
    watchModel(model);
    if (isResult(outcome)) return asResult(outcome).execute(model, { ...context, returned: true });
    if (typeof outcome !== 'string') {
      fail('INVALID_ARGUMENT', `The action "${actionName}" must return a name or a result. Data goes on the model`);
    }
    const name = (await this.inherited('beforeResult')?.(outcome, model, context)) ?? outcome;
    return this.select(name, results, actionName).execute(model, context);
  }

  private select(name: string, own: Map<string, Result>, actionName: string): Result {
    const result = own.get(name) ?? this.globals.get(name) ?? own.get('*') ?? this.globals.get('*');
    if (result !== undefined) return result;
    const known = listed([...own.keys(), ...this.globals.keys()]);
    return fail('UNKNOWN_RESULT', `The action "${actionName}" has no result "${name}". Its results are ${known}`);
  }
}
