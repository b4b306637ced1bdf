import { refuse } from '../../../load/v3/refuse.js';
import type { Linked } from '../packages/linked-package.js';

/** The rules for attribute sets that use one another (XSLT 3.0 §10.2). */
export function checkAttributeSets(sets: ReadonlyMap<string, Linked>): void {
  const states = new Map<Linked, 'open' | 'done'>();

  function visit(set: Linked): void {
    if (states.get(set) === 'open') {
      refuse(set.element, 'XTSE0720', `The attribute set "${set.element.text('name')}" uses itself`);
    }
    if (states.has(set)) return;
    states.set(set, 'open');
    for (const element of set.elements) {
      // Names in a set of another package mean the sets of that package.
      if (element.surroundings.package.attributeSets !== sets) continue;
      for (const key of element.keys('use-attribute-sets') ?? []) {
        const used = sets.get(key);
        if (used === undefined) continue;
        if (element.flag('streamable') && !used.elements.some((each) => each.flag('streamable'))) {
          refuse(element, 'XTSE0730', `A streamable attribute set cannot use "${key}", which is not streamable`);
        }
        visit(used);
      }
    }
    states.set(set, 'done');
  }

  for (const set of sets.values()) visit(set);
}
