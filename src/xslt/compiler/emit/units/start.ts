import { hasEffect } from '../../infer/results.js';
import type { Mode } from '../../ir/program.js';
import { type Code, js } from '../code.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Linker, Unit } from '../linker.js';
import { onCurrent } from '../site.js';
import { readVariable } from './globals.js';
import { modeUnit } from './modes.js';
import { callOf } from './templates.js';

/** Where a render begins. */
export function startUnit(linker: Linker): Unit {
  return linker.unit('start', 'start', (f) => {
    const { entry, modes } = linker.program;
    emitEffects(f);
    if (entry === undefined) f.line(js`${applyToSource(modes.get('')!, f)};`);
    else f.line(js`${callOf(entry, onCurrent(f, js`c.contextItem`, js`1`, js`1`), js`out`, js`0`, [])};`);
    return { params: [js`c`, js`out`] };
  });
}

/** Where a render begins that names a template or a mode: `Compiled.enter`. The program must be open. */
export function entryUnit(linker: Linker): Unit {
  const { named, modes } = linker.program;
  return linker.unit('enter', 'enter', (f) => {
    const at = onCurrent(f, js`c.source`, js`1`, js`1`);
    const when = (option: Code, name: string, call: Code): void =>
      f.line(js`if (${option} === ${name}) return ${call}, true;`);
    emitEffects(f);
    for (const [name, template] of named) when(js`template`, name, callOf(template, at, js`out`, js`0`, []));
    for (const [name, mode] of modes) if (name !== '') when(js`mode`, name, applyToSource(mode, f));
    f.line(js`return false;`);
    return { params: [js`c`, js`out`, js`template`, js`mode`] };
  });
}

/** Evaluates the unread variables that have effects, since stylesheets use such variables to check their parameters. */
export function emitEffects(f: FunctionBuilder): void {
  for (const binding of f.batch.linker.program.globals.values()) {
    if (binding.value.type === 'content' && hasEffect(binding.value.body)) f.line(js`${readVariable(binding, f)};`);
  }
}

export function applyToSource(mode: Mode, f: FunctionBuilder): Code {
  return js`${f.batch.reference(modeUnit(mode, f))}(c, out, c.source, 1, 1, 0, undefined)`;
}
