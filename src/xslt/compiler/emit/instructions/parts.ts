// Writes a part of a template as a function of its own: see `optimise/outlining.ts`.
import type { Body } from '../../ir/instruction.js';
import type { Binding } from '../../ir/program.js';
import type { Part } from '../../optimise/outlining.js';
import { type Code, js } from '../code.js';
import { calleeDepth } from '../depth.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Header } from '../linker.js';
import { Output } from '../output.js';
import { onCurrent } from '../site.js';
import { traced } from '../units/traced.js';
import { emitBody, type Slot } from './index.js';

function mayOutline({ at: { f, node, current }, out, tail }: Slot): boolean {
  // A template with a tail call of itself is compiled as a loop, which a separate function could not continue.
  return (
    f.batch.linker.compilesPiecemeal &&
    f.title !== undefined &&
    node === current &&
    !out.to.isString &&
    tail?.restart === undefined
  );
}

export function emitBranchBody(body: Body, slot: Slot): void {
  const part = mayOutline(slot) ? slot.at.f.decide.partOf(body) : undefined;
  if (part === undefined) emitBody(body, slot);
  else callPart(part, slot);
}

export function emitTemplateBody(body: Body, slot: Slot): void {
  const runs = mayOutline(slot) ? slot.at.f.decide.runsOfLongBody(body) : undefined;
  if (runs === undefined) return emitBody(body, slot);
  for (const run of runs) {
    const own = run === runs.at(-1) ? slot : { at: slot.at, out: slot.out };
    (run[0].type === 'variable' ? emitBody : emitBranchBody)(run, own);
  }
}

function callPart({ body, reads }: Part, { at, out, tail }: Slot): void {
  const { f, repeated, onAttribute } = at;
  const title = f.title!;
  const lazy = reads.filter((binding) => f.lazy.has(binding));
  const yielding = f.deep ? lazy.filter((binding) => f.yielding.has(binding)) : [];
  const passed = (binding: Binding): Code | undefined => {
    if (yielding.includes(binding)) return js`function* () { return ${f.yielding.get(binding)}; }`;
    return f.lazy.has(binding) ? js`() => ${f.variables.get(binding)}` : f.variables.get(binding);
  };
  const emit = (inner: FunctionBuilder): Header => {
    for (const binding of reads) inner.variables.set(binding, inner.name(binding.name));
    const params = [js`c`, js`out`, js`node`, js`position`, js`size`, js`depth`, js`rule`, ...inner.variables.values()];
    for (const each of lazy) {
      inner.bindLazily(each, js`${inner.variables.get(each)}()`, yielding.includes(each), (result) => result);
    }
    const site = { ...onCurrent(inner, js`node`, js`position`, js`size`, repeated), onAttribute, rule: js`rule` };
    const output = new Output(inner, { name: js`out`, method: out.to.method });
    traced(inner, title, body[0].source, js`node`, () => {
      emitBody(body, { at: site, out: output, tail: tail && { template: tail.template } });
      output.flush();
    });
    return { params, isGenerator: inner.deep };
  };
  const callee = f.batch.reference(f.batch.linker.unit(reads, 'part', emit, f.deep));
  const args = [out.to.name, at.node, at.position, at.size, calleeDepth(f, true), at.rule, ...reads.map(passed)];
  out.statement(js`${f.deep ? (tail ? js`return ` : js`yield `) : []}${callee}(c, ${args});`);
}
