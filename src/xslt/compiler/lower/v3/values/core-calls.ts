import type { XNode } from '../../../../../dom/x-node.js';
import { type Expression, usesOf } from '../../../ir/expression.js';
import { builtInFunction } from '../../../library/v1/index.js';

/** A function of XPath 1.0, for arguments on which both languages agree. The optimiser knows these by name. */
export function coreCall(name: string, args: readonly Expression[]): Expression {
  const callee = builtInFunction(name)!;
  // Only the functions that take names or URIs look at their place, and those are not called this way.
  const source = undefined as unknown as XNode;
  return {
    type: 'call',
    yields: callee.returns,
    uses: (callee.uses ?? 0) | usesOf(args),
    name,
    callee,
    args,
    source,
    locals: undefined,
  };
}
