import { fail } from '../../errors/fail.js';
import { adapt } from './extensions.js';
import type { Render } from './render.js';
import type { Value } from './values.js';

/** Computes a top-level variable, which generated code asks for when it first finds it missing. */
export function computeGlobal(render: Render, slot: number, name: string, compute: (render: Render) => Value): Value {
  const started = render.memo<boolean>(slot);
  if (started.value) fail('CIRCULAR_DEFINITION', `The value of $${name} depends on itself`);
  started.value = true;
  return (render.globals[slot] = compute(render));
}

/** What the caller passed for a top-level parameter, if anything. `key` is its expanded name. */
export function passedParameter(render: Pick<Render, 'job'>, key: string, local: string): Value | undefined {
  const { params } = render.job.options;
  const value = params && Object.hasOwn(params, key) ? params[key] : undefined;
  return value === undefined ? undefined : adapt(render, local, value);
}
