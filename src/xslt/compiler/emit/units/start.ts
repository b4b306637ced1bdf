import type { Body } from '../../ir/instruction.js';
import { js } from '../code.js';
import type { Linker, Unit } from '../linker.js';
import { readVariable } from './globals.js';
import { modeUnit } from './modes.js';

function hasEffect(body: Body): boolean {
  return body.some((instruction) => {
    if (instruction.type === 'choose') return instruction.branches.some((branch) => hasEffect(branch.body));
    if (instruction.type === 'message' || instruction.type === 'document') return true;
    return 'body' in instruction && hasEffect(instruction.body);
  });
}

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
