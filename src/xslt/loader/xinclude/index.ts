import { nextBelow } from '../../../dom/descendants.js';
import type { TreeNode } from '../../../dom/tree/tree-node.js';
import type { XNode } from '../../../dom/x-node.js';
import { Budget } from '../../../errors/budget.js';
import type { Loader, ReadOptions } from '../loader.js';
import { Includer } from './includer.js';
import { type IncludeHost, xincludeName } from './targets.js';

export function hasIncludes(root: XNode): boolean {
  for (let node: XNode | undefined = root; node !== undefined; node = nextBelow(node, root)) {
    if (xincludeName(node) !== undefined) return true;
  }
  return false;
}

/** Processes XInclude 1.0 in a document that has not been stripped yet. Every file comes through the loader. */
export function withIncludes(
  root: XNode,
  loader: Loader,
  { select = () => [], onWarning }: Partial<Pick<IncludeHost, 'select' | 'onWarning'>>,
  options: ReadOptions,
): TreeNode {
  const { strip, loadDtd, positions, budget = new Budget(loader.limits) } = options;
  if (options.budget === undefined) budget.startClock();
  const host: IncludeHost = {
    defaultBase: loader.resolveUri('', undefined),
    resolveUri: (href, base) => loader.resolveUri(href, base),
    readXml(href, base) {
      const { content, uri } = loader.read(href, base);
      return loader.parse(content, uri, { loadDtd, positions, budget });
    },
    readText(href, base, encoding) {
      const { content, file } = loader.read(href, base);
      return loader.decodeText(content, file, encoding);
    },
    select,
    onWarning,
  };
  return new Includer(root, host, budget, strip).run();
}
