import { placeOf } from '../../../stylesheet-nodes.js';
import { RULE } from '../../ir/expression.js';
import type { Template } from '../../ir/program.js';
import { type Code, js } from '../code.js';
import { isTooDeep } from '../depth.js';
import { asType } from '../expressions/values.js';
import type { FunctionBuilder } from '../function-builder.js';
import { emitBody } from '../instructions/index.js';
import type { Header, Unit } from '../linker.js';
import { Output } from '../output.js';
import { onCurrent, type Site } from '../site.js';
import { traced } from './traced.js';
import { emitTemplateBody } from '../instructions/parts.js';

const [NODE, POSITION, SIZE, WRITER] = [js`node`, js`position`, js`size`, js`out`];

/** The names that the focus has in a template or a dispatcher. */
export function templateSite(f: FunctionBuilder): Site {
  return onCurrent(f, NODE, POSITION, SIZE);
}

function templateUnit(template: Template, { batch }: FunctionBuilder, deep: boolean): Unit {
  return batch.linker.unit(
    template,
    template.title,
    (f) => emitTemplate(template, f),
    deep && batch.linker.canYield(template),
  );
}

/** In the deep form, a call of a template that nests gives a generator, which the caller yields or returns. */
export function callOf(template: Template, at: Site, writer: Code, depth: Code, args: readonly Code[]): Code {
  const { f, node, position, size } = at;
  const rule = template.focus.uses & RULE && template.kind !== 'built-in' ? [at.rule] : [];
  const callee = f.batch.reference(templateUnit(template, f, f.deep));
  return js`${callee}(c, ${[writer, node, position, size, depth, ...rule, ...args]})`;
}

function emitTemplate(template: Template, f: FunctionBuilder): Header {
  const { kind, title, source, focus } = template;
  const rule = focus.uses & RULE && kind !== 'built-in' ? js`rule` : undefined;
  for (const param of template.params) f.variables.set(param, f.name(param.name));
  const own = kind === 'built-in' ? [js`args`] : [...(rule ? [rule] : []), ...f.variables.values()];
  const params = [js`c`, WRITER, NODE, POSITION, SIZE, js`depth`, ...own];
  const at = { ...templateSite(f), ...whereItRuns(template), rule };
  const run = (): void => profiled(template, f, () => emitRun(template, at));
  const [, body] = f.aside(() => (kind === 'built-in' ? run() : traced(f, title, source, NODE, run)), 0);
  guardDepth(template, NODE, f, () => js`${f.batch.reference(templateUnit(template, f, true))}(${params})`);
  f.insert(body);
  return { params, isGenerator: f.deep };
}

/**
 * The ordinary form continues as `deepCall` where the stack would run out, and the deep form checks the recursion
 * limit.
 */
export function guardDepth(
  { title, source, nests }: Template,
  node: Code,
  f: FunctionBuilder,
  deepCall: () => Code,
): void {
  if (f.deep) {
    const place = f.batch.linker.placeNumber(source);
    f.line(js`try { ${f.call('checkDepth', js`c`, js`depth`, title)}; }`);
    f.line(js`catch (error) { throw ${f.call('trace', js`c`, js`error`, title, place, node)}; }`);
  } else if (nests) {
    const deep = deepCall();
    f.line(js`if (${isTooDeep(f)}) return ${f.call('runDeep', deep)};`);
  }
}

function whereItRuns(template: Template): Pick<Site, 'repeated' | 'onAttribute'> {
  if (template.rank === undefined || template.calls.length > 0) return { repeated: true };
  const { paths } = template.rank;
  const isAtTop = paths.every((path) => path.type === 'root' || (path.type === 'step' && path.base.type === 'root'));
  return {
    // A rule for the root or its element mostly runs once, but one of another mode may be applied in a loop.
    repeated: !isAtTop || template.rank.mode.name !== '',
    onAttribute: paths.some((path) => (path.type === 'step' ? path.axis === 'attribute' : path.type !== 'root')),
  };
}

function emitRun(template: Template, at: Site): void {
  const { f } = at;
  const { linker } = f.batch;
  const start = (): void => {
    f.tick();
    for (const param of template.params) {
      // XSLT 3.0 has its defaults in the body.
      if (param.value.type === 'fixed') continue;
      const name = f.variables.get(param)!;
      f.block(js`if (${name} === undefined)`, () => {
        if (param.value.type !== 'literal') f.mark(param.source);
        f.line(js`${name} = ${asType(param.type, param.value, at)};`);
      });
    }
  };
  if (template.kind === 'function') {
    start();
    return emitFunctionBody(template, at);
  }
  const out = new Output(f, { name: WRITER, method: linker.prepared });
  const run = (restart?: Code): void => {
    start();
    emitTemplateBody(template.body, { at, out, tail: { template, restart } });
    out.flush();
  };
  if (!template.focus.shared.includes(template.focus) || linker.options.profile !== undefined) return run();
  const restart = f.name('again');
  f.block(js`${restart}: for (;;)`, () => {
    run(restart);
    f.line(js`return;`);
  });
}

function emitFunctionBody({ body }: Template, at: Site): void {
  const { f } = at;
  const out = new Output(f, { name: WRITER });
  f.line(js`let result;`);
  f.line(js`${WRITER} = new ${f.call('TreeWriter', js`c.budget`)};`);
  emitBody(body, { at, out });
  const refusal = f.call('fail', 'FUNCTION_FAILED', 'A function may make nodes only inside func:result');
  out.statement(js`if (${WRITER}.finish() !== "") ${refusal};`);
  f.line(js`return result ?? "";`);
}

export function profiled(template: Template, f: FunctionBuilder, fill: () => void): void {
  const { profile } = f.batch.linker.options;
  if (profile === undefined) return fill();
  const { file, line } = template.kind === 'built-in' ? {} : placeOf(template.source, undefined, false);
  const row = profile.rowOf(template, template.title.replace(/^template /, ''), file, line);
  const held = f.batch.hold(profile, 'profile');
  f.line(js`${held}.enter(${f.batch.hold(row, 'row')});`);
  f.block(js`try`, fill);
  f.line(js`finally { ${held}.leave(); }`);
}
