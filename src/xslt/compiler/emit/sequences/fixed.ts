import type { Fixed, LoadRoutine } from '../../ir/sequence-forms.js';
import { reject } from '../../load/source.js';
import { type Code, data, js, UNDEFINED } from '../code.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Linker } from '../linker.js';
import { looseRoutine, routineReference } from './routines.js';

const loaders = new WeakMap<Linker, LoadRoutine>();

export function loaderOf(linker: Linker): LoadRoutine {
  if (!loaders.has(linker)) loaders.set(linker, (routine) => linker.load(looseRoutine(routine)));
  return loaders.get(linker)!;
}

export function emitFixed(fixed: Fixed, f: FunctionBuilder): Code {
  const { batch } = f;
  const { linker } = batch;
  switch (fixed.is) {
    case 'render':
      return js`c`;
    case 'absent':
      return UNDEFINED;
    case 'site':
      return js`${linker.site(fixed.subject)}`;
    case 'data':
      return batch.constant(data(fixed.json), 'data');
    case 'name':
      return batch.qname(fixed.name);
    case 'scope':
      return batch.scope(fixed.scope);
    case 'routine':
      return routineReference(fixed.routine, f);
    case 'compiler':
      if (batch.isForModule) {
        reject(
          fixed.source,
          'NOT_PRECOMPILABLE',
          `${fixed.what} needs the compiler as it runs, which a precompiled stylesheet lacks`,
        );
      }
      return batch.hold(fixed.call.bind(undefined, loaderOf(linker)), 'compiler');
  }
}
