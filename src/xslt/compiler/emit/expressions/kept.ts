import { type Expression, ROOT } from '../../ir/expression.js';
import { isSingle } from '../../ir/shapes.js';
import type { Demand } from '../../optimise/inputs.js';
import { type Code, js } from '../code.js';
import type { Site } from '../site.js';
import { firstNode } from './node-sets.js';
import { emitValue } from './values.js';

type Emit<Kind> = (expression: Kind, at: Site) => Code;

export function isKept(expression: Expression, at: Site): boolean {
  return at.f.decide.isKept(expression, at.repeated);
}

/** The inputs by which a value is reused here. A part that has all the inputs of the whole is reused with that. */
export function inputsToReuseBy(expression: Expression, demand: Demand, at: Site): Expression[] | undefined {
  const { f, reused } = at;
  if (!at.repeated || !(expression.uses & ~ROOT)) return undefined;
  const inputs = f.decide.inputsToReuseBy(expression, demand, {
    isInLoopOf: (binding) => (binding ? f.loops > (f.loopsAtBinding.get(binding) ?? 0) : at.node !== at.current),
    lazy: f.lazy,
    isLoopVariable: (binding) => binding.isParameter && f.loopsAtBinding.has(binding),
  });
  return reused?.loops === f.loops && inputs?.length === reused.inputs ? undefined : inputs;
}

function reusedBy(inputs: readonly Expression[], usesRoot: boolean, at: Site, emit: (inner: Site) => Code): Code {
  const { f } = at;
  const keys = inputs.map((input) => f.constant((isSingle(input) ? firstNode : emitValue)(input, at), 'input'));
  const args = [js`c`, f.batch.linker.site(), f.constant(js`[${usesRoot ? [...keys, rootOf(at)] : keys}]`, 'inputs')];
  const found = f.variable(f.call('findReused', args), 'reused');
  f.block(js`if (${found} === undefined)`, () => {
    const value = emit({ ...at, reused: { inputs: inputs.length, loops: f.loops } });
    f.line(js`${found} = ${f.call('keepForReuse', args, value, inputs[0]?.type === 'step')};`);
  });
  return js`${found}.value`;
}

/** A value that may have been worked out before in this render. */
export function kept<Kind extends Expression>(
  expression: Kind,
  at: Site,
  emit: Emit<Kind>,
  demand: Demand = 'first',
): Code {
  if (!isKept(expression, at)) {
    const inputs = inputsToReuseBy(expression, demand, at);
    if (inputs === undefined) return emit(expression, at);
    return reusedBy(inputs, (expression.uses & ROOT) !== 0, at, (inner) => emit(expression, inner));
  }
  const key = expression.uses === 0 ? js`0` : rootOf(at);
  return keptBy(key, at, (once) => emit(expression, once));
}

/** In XSLT 3.0 the context item may be absent or no node, which the expression itself then reports. */
function rootOf({ f, node }: Site): Code {
  return f.batch.linker.options.sequences === undefined ? js`${node}.rootNode()` : js`${node}?.rootNode?.()`;
}

/** A value that depends on nothing but `key`. */
export function keptBy(key: Code, at: Site, emit: (once: Site) => Code): Code {
  const { f } = at;
  const memo = f.constant(js`c.memo(${f.batch.linker.site()})`, 'memo');
  const fixed = f.constant(key, 'key');
  f.block(js`if (!${memo}.has(${fixed}))`, () =>
    f.line(js`${memo}.set(${fixed}, ${emit({ ...at, repeated: false })});`),
  );
  return f.constant(js`${memo}.value`, 'kept');
}
