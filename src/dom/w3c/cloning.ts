import type { XNode } from '../x-node.js';

/**
 * A clone of a read-only node is mutable (DOM Level 3 Core, `cloneNode`), which takes another DOM. The loader supplies
 * it, so that the runtime of precompiled stylesheets carries none.
 */
export const cloning: { copy(node: XNode, deep: boolean): object } = {
  copy() {
    throw new DOMException('cloneNode needs the main entry point, xslt-view', 'NotSupportedError');
  },
};
