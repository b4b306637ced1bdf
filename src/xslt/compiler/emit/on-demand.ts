import { AdapterNode } from '../../../adapters/adapter-node.js';
import type { Compiled } from '../../runtime/compiled.js';
import { placeOf } from '../../stylesheet-nodes.js';
import type { Program } from '../ir/program.js';
import { decisionsFor } from '../optimise/decisions.js';
import { Linker, type LinkOptions, type Loaded, type Unit } from './linker.js';
import { entryUnit, startUnit } from './units/start.js';

/** With these, a stylesheet can be compiled once more, for another use. */
export interface Linked extends Compiled {
  readonly program: Program;
  readonly options: LinkOptions;
}

/**
 * A stylesheet as functions in this process, written when it first runs. One that renders a second model is likely
 * to be a server's view, and is compiled once more, with code that is made for models.
 */
export function linkOnDemand(program: Program, options: LinkOptions): Linked {
  const linker = new Linker(program, options);
  const { readsModels } = decisionsFor(program.plain);
  let forModels: Linker | undefined;
  let models = 0;

  function linked(unitOf: (linker: Linker) => Unit): Loaded {
    const loaded: Loaded[] = [];
    return (render, out, template, mode) => {
      const isForModels = readsModels && render.source instanceof AdapterNode && ++models > 1;
      const chosen = isForModels ? (forModels ??= new Linker(program, { ...options, forModels: true })) : linker;
      return (loaded[+isForModels] ??= chosen.loadDuring(render, unitOf(chosen)))(render, out, template, mode);
    };
  }

  return {
    program,
    options,
    output: program.output,
    spaceRules: program.spaceRules,
    prepared: linker.prepared,
    place: (at) => placeOf(program.places[at]),
    start: linked(startUnit),
    enter: program.isOpen ? linked(entryUnit) : undefined,
  };
}
