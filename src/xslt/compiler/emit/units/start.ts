import { hasEffect } from '../../infer/results.js';
import { js } from '../code.js';
import type { Linker, Unit } from '../linker.js';
import { readVariable } from './globals.js';
import { modeUnit } from './modes.js';

/** Where a render begins. */
export function startUnit(linker: Linker): Unit {
  const { globals, modes } = linker.program;
  return linker.unit('start', 'start', (f) => {
    // Stylesheets check their parameters in variables that nothing reads.
    for (const binding of globals.values()) {
      if (binding.value.type === 'content' && hasEffect(binding.value.body)) f.line(js`${readVariable(binding, f)};`);
    }
    f.line(js`${f.batch.reference(modeUnit(modes.get('')!, f))}(c, out, c.source, 1, 1, 0, undefined);`);
    return { params: [js`c`, js`out`] };
  });
}
