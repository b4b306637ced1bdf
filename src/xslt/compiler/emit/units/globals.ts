import type { Binding } from '../../ir/program.js';
import { type Code, js } from '../code.js';
import { asType } from '../expressions/values.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Header } from '../linker.js';
import { onCurrent } from '../site.js';
import { traced } from './traced.js';

/** A top-level variable is computed when it is first read. */
export function readVariable(binding: Binding, f: FunctionBuilder): Code {
  const { slot, name } = binding;
  if (slot === undefined) return (f.deep && f.yielding.get(binding)) || f.variables.get(binding)!;
  const compute = f.batch.reference(f.batch.linker.unit(binding, name, (inner) => emitGlobal(binding, inner)));
  return js`(c.globals[${slot}] ?? ${f.call('computeGlobal', js`c`, slot, name, compute)})`;
}

function emitGlobal({ name, key, source, isParameter, type, value }: Binding, f: FunctionBuilder): Header {
  const root = f.constant(js`c.source.rootNode()`, 'root');
  traced(f, `${isParameter ? 'parameter' : 'variable'} $${name}`, source, root, () => {
    if (isParameter) {
      const passed = f.constant(f.call('passedParameter', js`c`, key, name.slice(name.indexOf(':') + 1)), 'passed');
      f.line(js`if (${passed} !== undefined) return ${passed};`);
    }
    f.line(js`return ${asType(type, value, onCurrent(f, root, js`1`, js`1`, false))};`);
  });
  return { params: [js`c`, js`depth = 0`] };
}
