import { AdapterNode } from '../../../adapters/adapter-node.js';
import type { Compiled } from '../../runtime/compiled.js';
import { placeOf } from '../../stylesheet-nodes.js';
import type { Program } from '../ir/program.js';
import { decisionsFor } from '../optimise/decisions.js';
import { Linker, type LinkOptions, type Loaded } from './linker.js';
import { startUnit } from './units/start.js';

/**
 * A stylesheet as functions in this process, written when it first runs. One that renders a second model is likely
 * to be a server's view, and is compiled once more, with code that is made for models.
 */
export function linkOnDemand(program: Program, options: LinkOptions): Compiled {
  const linker = new Linker(program, options);
  const { readsModels } = decisionsFor(program.plain);
  let general: Loaded | undefined;
  let forModels: Loaded | undefined;
  let models = 0;
  return {
    output: program.output,
    spaceRules: program.spaceRules,
    prepared: linker.prepared,
    place: (at) => placeOf(program.places[at]),
    start(render, out) {
      if (!readsModels || !(render.source instanceof AdapterNode) || ++models === 1) {
        return (general ??= linker.loadDuring(render, startUnit(linker)))(render, out);
      }
      if (forModels === undefined) {
        const second = new Linker(program, { ...options, forModels: true });
        forModels = second.loadDuring(render, startUnit(second));
      }
      forModels(render, out);
    },
  };
}
