import { fail } from '../../errors/fail.js';

/**
 * What `#report` is without Node. `Actions` and `negotiate` reach reports only through that name, so that a worker's
 * bundle holds their libraries only if its own code imports `report`.
 */
export function report(): never {
  fail(
    'NEEDS_NODE',
    'A bundle without Node has reports only if it imports them. Import report, and pass report({ … })',
  );
}
