import type { Origin } from './property-filter.js';
import { pathReader } from './read-path.js';

/**
 * Stands for a model of which only a part is shown. The factory reads that part, since its preset says what a
 * property is, and its exclusions must know where the part came from.
 */
export class ModelPart {
  readonly #read: (beanMethods: boolean) => unknown;

  constructor(
    readonly origins: readonly Origin[],
    read: (beanMethods: boolean) => unknown,
  ) {
    this.#read = read;
  }

  /** Unlike `instanceof`, this runs no trap of a model that is a `Proxy`. */
  static is(value: unknown): value is ModelPart {
    return typeof value === 'object' && value !== null && #read in value;
  }

  read(beanMethods: boolean): unknown {
    return this.#read(beanMethods);
  }
}

/** Makes the function that picks what `a.b` or `{a, b.c}` names. Several values make a list, as in Struts. */
export function exposer(exposedValue: string | undefined): (model: unknown) => unknown {
  if (exposedValue === undefined) return (model) => model;
  const list = /^\s*\{(.*)\}\s*$/s.exec(exposedValue)?.[1];
  const paths = (list?.split(',') ?? [exposedValue]).map((path) => path.trim());
  const readers = paths.map(pathReader);
  const origins = paths.map((path, index) => (list === undefined ? { path } : { path, index }));
  return (model) =>
    new ModelPart(origins, (beanMethods) => {
      const values = readers.map((read) => read(model, beanMethods));
      return list === undefined ? values[0] : values;
    });
}
