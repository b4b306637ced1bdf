import { fail } from './fail.js';

/** A misspelt filter, `root` or limit would leave more open than its author thinks, so no option is ignored. */
export function refuseUnknownOptions(owner: string, options: object, names: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  fail('INVALID_ARGUMENT', `${owner} has no option "${unknown}". Its options are ${names.join(', ')}`);
}
