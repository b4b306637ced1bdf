import type { XNode } from '../../../../dom/x-node.js';
import type { CheckedStylesheet } from '../../checked/package.js';
import type { CompileHost } from '../../load/v3/host.js';
import { outermostOf } from '../../load/v3/modules.js';
import { refuse } from '../../load/v3/refuse.js';
import type { StaticEvaluator } from '../../load/v3/static-evaluator.js';
import { PackageChecker } from './packages/check-package.js';
import { describe, KINDS } from './packages/linked-package.js';

export { checkDynamicExpression } from './detached-expressions.js';
export { availableElements } from './grammar/index.js';

/** Loads a stylesheet with all its modules and packages by the rules of XSLT 3.0, and raises its static errors. */
export function checkStylesheet(principal: XNode, host: CompileHost, statics: StaticEvaluator): CheckedStylesheet {
  const source = outermostOf(principal);
  const { owner: top, root, globalContextItem } = new PackageChecker(host, statics).check(source);
  for (const kind of KINDS) {
    for (const [key, { element, visibility }] of top.components[kind]) {
      if (visibility !== 'abstract') continue;
      refuse(element, 'XTSE3080', `The ${describe(kind, key)} is abstract. Give it a body in xsl:override`);
    }
  }
  const { defaultMode, backwards } = root.inherited.surroundings;
  return { source, top, defaultMode, backwards, globalContextItem };
}
