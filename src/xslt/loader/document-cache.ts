import type { StripTest, XNode } from '../../dom/x-node.js';
import { Budget } from '../../errors/budget.js';
import { BoundedCache } from './bounded-cache.js';
import type { Loader, ReadOptions } from './loader.js';
import type { ReadingList } from './reading-list.js';

/** In bytes of XML. Trees take about ten times as much. */
const CAPACITY = 4 * 2 ** 20;
const ENTRY_WEIGHT = 2048;

/**
 * Keeps the trees of the labels and tables that stylesheets read with `document()`. Those are data, so each use
 * checks that the file is unchanged, in production too.
 */
export class DocumentCache {
  private readonly trees = new BoundedCache<{ root: XNode; list: ReadingList; strip?: StripTest }>(CAPACITY);

  constructor(private readonly loader: Loader) {}

  read(href: string, base: string | undefined, options: ReadOptions): XNode {
    const key = `${options.loadDtd === true} ${options.xinclude === true} ${base} ${href}`;
    const kept = this.trees.get(key);
    if (kept !== undefined && kept.strip === options.strip && kept.list.isFresh()) return kept.root;
    const { loader, list } = this.loader.recording();
    const { content, uri } = loader.read(href, base);
    const budget = new Budget(loader.limits);
    budget.startClock();
    // `document('')` is the stylesheet, which always gets its entities.
    const root = loader.parse(content, uri, { ...options, budget, loadDtd: href === '' || options.loadDtd });
    list.close();
    const size = list.size() + root.documentInfo().expandedSize;
    this.trees.set(key, { root, list, strip: options.strip }, size + key.length + ENTRY_WEIGHT);
    return root;
  }
}
