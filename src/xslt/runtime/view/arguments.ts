import { fail } from '../../../errors/fail.js';

export function rejectArgument(name: string, given: string, wanted: string): never {
  fail('INVALID_VALUE', `view:${name}() is given "${given.slice(0, 60)}", but needs ${wanted}`);
}
