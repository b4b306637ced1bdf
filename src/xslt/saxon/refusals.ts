// Refuses the options that only the native back end supports. Ignoring one would silently give a wrong page.
import { fail } from '../../errors/fail.js';
import type { EngineOptions, JobOptions } from '../options.js';
import { refuseStaticParams } from '../runtime/static-params.js';

function refuseOnSaxon(what: string): never {
  fail('INVALID_ARGUMENT', `${what} needs the native back end, and this stylesheet runs on SaxonJS`);
}

export function checkEngineForSaxon({ language, staticParams = {}, packages = [] }: EngineOptions): void {
  if (language === '1.0') refuseOnSaxon('The language 1.0');
  if (Object.keys(staticParams).length > 0) refuseOnSaxon('The option staticParams');
  if (packages.length > 0) refuseOnSaxon('The option packages');
}

/** `staticParameters` are named as `params` names them. */
export function checkJobForSaxon(options: JobOptions, staticParameters: readonly string[]): void {
  refuseStaticParams(options, staticParameters);
  if (options.fragment) refuseOnSaxon('The option fragment');
  if (Object.keys(options.output ?? {}).length > 0) refuseOnSaxon('The option output');
  for (const name of ['baseOutputUri', 'locale', 'timeZone'] as const) {
    if (options[name] !== undefined) refuseOnSaxon(`The option ${name}`);
  }
}
