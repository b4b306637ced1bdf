/**
 * Holds the failures of a run against the list of known ones; both map the id of a case to a reason.
 * Returns a line for each thing to mend. The list can only shrink, so a listed case that passes is one of them.
 */
export function findSurprises(failures, known, prefix = '') {
  const surprises = Object.keys(failures)
    .filter((id) => !Object.hasOwn(known, id))
    .map((id) => `new failure  ${id}: ${failures[id]}`);
  for (const [id, reason] of Object.entries(known)) {
    if (typeof reason !== 'string' || reason.trim() === '') surprises.push(`no reason    ${id}`);
    if (id.startsWith(prefix) && !Object.hasOwn(failures, id))
      surprises.push(`now passes   ${id}: take it off the list`);
  }
  return surprises;
}
