import { XSLT } from '../../../../stylesheet-nodes.js';
import { refuse } from '../../../load/v3/refuse.js';
import type { Linked, LinkedPackage } from '../packages/linked-package.js';

/** The rules for attribute sets that use one another (XSLT 3.0 §10.2). */
export function checkAttributeSets(owner: LinkedPackage): void {
  const done = new Set<unknown>();

  /** `users` lead to this set. */
  function visit({ element, elements }: Linked, users: readonly Linked['element'][]): void {
    if (users.includes(element)) {
      // A cycle that only an override creates is not a static error of any one package.
      const isOwn = users.slice(users.indexOf(element)).every((user) => user.surroundings.package === owner);
      refuse(element, isOwn ? 'XTSE0720' : 'XTDE0640', `The attribute set "${element.text('name')}" uses itself`);
    }
    if (done.has(element)) return;
    for (const each of elements) {
      const { attributeSets, originals } = each.surroundings.package as LinkedPackage;
      for (const key of each.keys('use-attribute-sets') ?? []) {
        const used = (key === `{${XSLT}}original` ? originals.get(each) : attributeSets.get(key))!;
        if (each.flag('streamable') && !used.elements.some((part) => part.flag('streamable'))) {
          refuse(each, 'XTSE0730', `A streamable attribute set cannot use "${key}", which is not streamable`);
        }
        visit(used, [...users, element]);
      }
    }
    done.add(element);
  }

  for (const set of owner.attributeSets.values()) visit(set, []);
}
