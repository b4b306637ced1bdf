import type { Expression } from '../../ir/expression.js';
import { type Code, js } from '../code.js';
import type { Site } from '../site.js';

type Emit<Kind> = (expression: Kind, at: Site) => Code;

export function isKept(expression: Expression, at: Site): boolean {
  return at.f.decide.isKept(expression, at.repeated);
}

export function kept<Kind extends Expression>(expression: Kind, at: Site, emit: Emit<Kind>): Code {
  if (!isKept(expression, at)) return emit(expression, at);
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
