import { fail } from './fail.js';

/** A misspelt filter, `root` or limit would expose more than its author intends, so an unknown option is an error. */
export function refuseUnknownOptions(owner: string, options: object, names: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  fail('INVALID_ARGUMENT', `${owner} has no option "${unknown}". Its options are ${names.join(', ')}`);
}
