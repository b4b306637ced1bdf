// On an object with a fixed layout, `for…in` finds and loads a key in a quarter of the time that `propertyIsEnumerable`
// and a keyed load take. On a dictionary it lists every key first. Both ways give the same result.
import type { AdapterNode } from './adapter-node.js';

/** V8 keeps objects with more keys than this as hash tables, which are slow to list. */
export const CROWD = 128;

const SCANS_PER_SAMPLE = 200;

/**
 * What one generated reader knows about the size of its objects. It stops listing keys when it finds its own, so it has
 * to sample the sizes.
 */
export class KeyScans {
  /** How many more times the reader may list keys before it asks `allows`. */
  left = 0;
  /** How many reads go without listing after a dictionary: enough to pay for the next sample many times over. */
  private pause = 0;

  allows(bean: AdapterNode): boolean {
    if (this.pause > 0) this.pause--;
    else {
      const { length } = Object.keys(bean.subject as object);
      if (length > CROWD) this.pause = length * 16;
    }
    const isAllowed = this.pause === 0;
    this.left = isAllowed ? SCANS_PER_SAMPLE : 0;
    if (!isAllowed) bean.adaptation.isCrowded = true;
    return isAllowed;
  }
}
