import * as dynamic from '../../../runtime/dynamic.js';
import { detached } from '../../../runtime/format/remember.js';
import { type Code, js } from '../code.js';
import { calleeDepth } from '../depth.js';
import { asAny } from '../expressions/values.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Header, Linker, Loaded } from '../linker.js';
import type { Site } from '../site.js';
import { templateSite } from '../units/templates.js';
import { reject } from '../../load/source.js';
import type { Call } from '../../ir/expression.js';
import type { Binding } from '../../ir/program.js';
import { type EmitCall, inline } from './inline.js';

const MOST_KEPT = 256;

function visibleAt({ locals }: Call): Binding[] {
  const bindings = [];
  for (let scope = locals; scope !== undefined; scope = scope.outer) bindings.push(scope.binding);
  return bindings;
}

function compile(text: string, call: Call, linker: Linker): Loaded | undefined {
  const expression = linker.options.readExpression?.(text, call);
  if (expression === undefined) return undefined;
  const emit = (f: FunctionBuilder): Header => {
    const at = { ...templateSite(f), current: js`current` };
    for (const binding of visibleAt(call)) f.variables.set(binding, f.name(binding.name));
    f.line(js`return ${asAny(expression, at)};`);
    return { params: [at.node, at.position, at.size, at.current, js`c`, js`depth`, ...f.variables.values()] };
  };
  return linker.load({ id: -1, name: js`evaluate`, deep: false, emit }, true);
}

/** Code for the `Evaluate` of an expression's text, or for `undefined` if the text is not an expression. */
function evaluator(text: Code, call: Call, { f }: Site): Code {
  const { linker } = f.batch;
  if (linker.options.bundle !== undefined) {
    const reason = 'dyn:evaluate and its kin compile XPath as they run, which a precompiled stylesheet cannot';
    if (!f.batch.isSpare) reject(call.source, 'NOT_PRECOMPILABLE', reason);
    return f.call('fail', 'NOT_PRECOMPILABLE', reason);
  }
  const compiled = new Map<string, Loaded | undefined>();
  const bind = (source: string, ...rest: unknown[]): dynamic.Evaluate | undefined => {
    if (compiled.size >= MOST_KEPT) compiled.clear();
    if (!compiled.has(source)) {
      const copy = detached(source);
      compiled.set(copy, compile(copy, call, linker));
    }
    const run = compiled.get(source);
    return run && ((node, position, size, current) => run(node, position, size, current, ...rest));
  };
  const variables = visibleAt(call).map((binding) => f.variables.get(binding));
  f.line(js`c.check();`);
  return js`${f.batch.hold(bind, 'dynamic')}(${[text, js`c`, calleeDepth(f), ...variables]})`;
}

function overNodes(name: keyof typeof dynamic): EmitCall {
  return inline(
    ([nodes, text], at, call) =>
      js`${at.f.batch.hold(dynamic[name], name)}(${nodes}, ${evaluator(text, call, at)}, c.budget)`,
  );
}

/** EXSLT's dynamic module. */
export function dynamicIntrinsics(): Record<`dyn:${'evaluate' | keyof typeof dynamic}`, EmitCall> {
  return {
    'dyn:evaluate': inline(
      ([text], at, call) =>
        js`(${evaluator(text, call, at)}?.(${at.node}, ${at.position}, ${at.size}, ${at.current}) ?? [])`,
    ),
    'dyn:map': overNodes('map'),
    'dyn:closure': overNodes('closure'),
    'dyn:max': overNodes('max'),
    'dyn:min': overNodes('min'),
    'dyn:sum': overNodes('sum'),
  };
}
