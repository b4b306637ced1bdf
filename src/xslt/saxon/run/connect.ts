import { describeThrown, fail } from '../../../errors/fail.js';
import { TreeWriter } from '../../../dom/write/tree-writer.js';
import { NamespaceScope } from '../../../dom/namespace-scope.js';
import { QName } from '../../../dom/qname.js';
import { Budget } from '../../../errors/budget.js';
import { DEFAULT_LIMITS } from '../../../errors/limits.js';
import { OWN_BASE, SAXON_VERSION } from '../names.js';
import { BridgeNode } from './bridge-node.js';
import { withHooks } from './hooks.js';
import type { SaxonApi } from './saxon-api.js';

const connected = new WeakSet<SaxonApi>();

/** Tests the two things that must work: reading an element through the bridge, and reading a file through the hook. */
function probe(saxon: SaxonApi): unknown {
  const tree = new TreeWriter(new Budget(DEFAULT_LIMITS));
  tree.start(new QName('probe'), NamespaceScope.EMPTY);
  tree.text('bridge');
  tree.end();
  return withHooks(saxon.getPlatform(), { readFile: () => 'hook', saxonPrint() {} }, () =>
    saxon.XPath.evaluate(
      `concat(probe, ' ', unparsed-text('${OWN_BASE}probe'))`,
      new BridgeNode(tree.root(), null, null),
    ),
  );
}

/**
 * Makes SaxonJS accept bridge nodes as its own, which it otherwise silently ignores. This relies on undocumented
 * behaviour, so it is tested before the first render.
 */
export function connect(saxon: SaxonApi): void {
  if (connected.has(saxon)) return;
  let found;
  try {
    const platform = saxon.getPlatform();
    let base = Object.getPrototypeOf(platform.createDocument()) as object;
    while (!Object.hasOwn(base, 'nextSibling')) base = Object.getPrototypeOf(base) as object;
    Object.setPrototypeOf(BridgeNode.prototype, base);
    const hooks = ['parseXmlFromString', 'resolveUri', 'readFile', 'getStdOut', 'saxonPrint'] as const;
    const missing = hooks.find((name) => typeof platform[name] !== 'function');
    found = missing === undefined ? probe(saxon) : `no ${missing}`;
  } catch (thrown) {
    found = describeThrown(thrown);
  }
  if (found !== 'bridge hook') {
    const cure = `Install saxon-js@${SAXON_VERSION}, and load only one copy of it`;
    fail(
      'SAXON_INCOMPATIBLE',
      `This saxon-js lacks the hooks that xslt-view needs (the check gave "${found}"). ${cure}`,
    );
  }
  connected.add(saxon);
}
