// Calls of the functions that read a model one name each. Their text is in `adapters/record-readers.ts`.
// They lean on the insides of `AdapterNode`, so a precompiled module has none.
import { hasReader, methodOf, type Reading, RecordReaders } from '../../../../adapters/record-readers.js';
import { type Code, js, runtimeName } from '../code.js';
import type { FunctionBuilder } from '../function-builder.js';

/** A call of the `XNode` method, or of a function that gives the same. */
export function readChild(reading: Reading, parent: Code, key: string, f: FunctionBuilder): Code {
  if (!f.batch.linker.options.forModels || !hasReader(key)) {
    return js`${parent}.${runtimeName(methodOf(reading))}(${key})`;
  }
  return js`${reader(`${reading} ${key}`, f, (readers) => readers.child(reading, key))}(${parent})`;
}

/** `childrenNamed("item")`. Lists of one name mostly hold objects of one layout. */
export function readItems(list: Code, listName: string, f: FunctionBuilder): Code {
  return js`${reader(`items ${listName}`, f, (readers) => readers.items())}(${list})`;
}

/** The function of this name. `write` writes its body when it is first needed, and gives its parameter. */
function reader(name: string, f: FunctionBuilder, write: (readers: RecordReaders<Code>) => Code): Code {
  const unit = f.batch.linker.unit(name, name, (inner) => {
    const readers = new RecordReaders<Code>({
      js,
      identifier: runtimeName,
      hold: (value, hint) => inner.batch.hold(value, hint),
      line: (code) => inner.line(code),
    });
    return { params: [write(readers)] };
  });
  return f.batch.reference(unit);
}
