import { XsltViewError } from '../../../errors/xslt-view-error.js';
import * as dynamic from '../../runtime/dynamic.js';
import { outermost } from '../check/v1/context.js';
import { checkExpression } from '../check/v1/expressions.js';
import { type Code, js } from '../emit/code.js';
import { calleeDepth } from '../emit/depth.js';
import { asAny } from '../emit/expressions/values.js';
import type { FunctionBuilder } from '../emit/function-builder.js';
import type { Header, Linker, Loaded } from '../emit/linker.js';
import type { Site } from '../emit/site.js';
import { templateSite } from '../emit/units/templates.js';
import { reject } from '../load/source.js';
import { UNPREDICTABLE } from '../ir/build.js';
import { type Call, type Expression, FOCUS } from '../ir/expression.js';
import type { Binding } from '../ir/program.js';
import { type Callee, inline } from './callee.js';
import type { StaticType } from './signature.js';

const MOST_KEPT = 256;

function visibleAt({ locals }: Call): Binding[] {
  const bindings = [];
  for (let scope = locals; scope !== undefined; scope = scope.outer) bindings.push(scope.binding);
  return bindings;
}

/** The text is checked and compiled like any expression of the stylesheet, as if it stood where the call does. */
function compile(text: string, call: Call, linker: Linker): Loaded | undefined {
  const { program } = linker;
  const { size } = program;
  const focus = { uses: 0, shared: [] };
  const context = { program, inherited: outermost(), owner: { nests: true }, focus, locals: call.locals };
  let expression: Expression;
  try {
    expression = checkExpression(call.source.attrs()[0], context, text);
  } catch (error) {
    if (error instanceof XsltViewError) return undefined;
    throw error;
  } finally {
    program.size = size;
  }
  const emit = (f: FunctionBuilder): Header => {
    const at = { ...templateSite(f), current: js`current` };
    for (const binding of visibleAt(call)) f.variables.set(binding, f.name(binding.name));
    f.line(js`return ${asAny(expression, at)};`);
    return { params: [at.node, at.position, at.size, at.current, js`c`, js`depth`, ...f.variables.values()] };
  };
  return linker.load({ id: -1, name: js`evaluate`, deep: false, emit }, true);
}

/** Code for the `Evaluate` of an expression's text, or for `undefined` if it is none. */
function evaluator(text: Code, call: Call, { f }: Site): Code {
  const { linker } = f.batch;
  if (linker.options.bundle !== undefined) {
    reject(
      call.source,
      'NOT_PRECOMPILABLE',
      'dyn:evaluate and its kin compile XPath as they run, which a precompiled stylesheet cannot',
    );
  }
  const compiled = new Map<string, Loaded | undefined>();
  const bind = (source: string, ...rest: unknown[]): dynamic.Evaluate | undefined => {
    if (compiled.size >= MOST_KEPT) compiled.clear();
    if (!compiled.has(source)) compiled.set(source, compile(source, call, linker));
    const run = compiled.get(source);
    return run && ((node, position, size, current) => run(node, position, size, current, ...rest));
  };
  const variables = visibleAt(call).map((binding) => f.variables.get(binding));
  f.line(js`c.check();`);
  return js`${f.batch.hold(bind, 'dynamic')}(${[text, js`c`, calleeDepth(f), ...variables]})`;
}

const TRAITS = { uses: FOCUS | UNPREDICTABLE, nests: true };

function overNodes(name: keyof typeof dynamic, returns: StaticType): Callee {
  const code = ([nodes, text]: Code[], at: Site, call: Call): Code =>
    js`${at.f.batch.hold(dynamic[name], name)}(${nodes}, ${evaluator(text, call, at)}, c.budget)`;
  return inline(['node-set', 'string'], returns, code, TRAITS);
}

/** EXSLT's dynamic module. */
export function dynamicFunctions(): Record<string, Callee> {
  const evaluate = ([text]: Code[], at: Site, call: Call): Code =>
    js`(${evaluator(text, call, at)}?.(${at.node}, ${at.position}, ${at.size}, ${at.current}) ?? [])`;
  return {
    evaluate: inline(['string'], 'any', evaluate, TRAITS),
    map: overNodes('map', 'node-set'),
    closure: overNodes('closure', 'node-set'),
    max: overNodes('max', 'number'),
    min: overNodes('min', 'number'),
    sum: overNodes('sum', 'number'),
  };
}
