import { fail } from '../../errors/fail.js';
import type { JobOptions } from '../options.js';

/** A static parameter in `params` would have no effect, and would silently give a wrong page. */
export function refuseStaticParams({ params }: JobOptions, names: readonly string[] | undefined): void {
  const given = params && names?.find((name) => Object.hasOwn(params, name) && params[name] !== undefined);
  if (!given) return;
  const cure = 'Take it out of params, or pass it as staticParams to an engine with the native back end';
  fail('INVALID_ARGUMENT', `The parameter $${given} is static, and got its value when it was compiled. ${cure}`);
}
