import { join } from 'node:path';
import { ROOT } from '../manifest.js';

/** The compiler of XSLT 3.0 is an entry point of its own in each bundle, so that the others start without it. */
export const COMPILER_V3 = { in: 'dist/xslt/compiler/v3.js', out: 'compiler-v3' };

const ON_DEMAND = join(ROOT, 'dist/xslt/compiler-v3/on-demand.js');

/** A plugin that has `#compiler-v3` get the compiler from this expression. */
export const loadingCompilerV3 = (expression) => ({
  name: 'load-compiler-v3',
  setup({ onLoad }) {
    const contents = `let compiler;\nexport const loadCompilerV3 = () => (compiler ??= ${expression});`;
    onLoad({ filter: /on-demand\.js$/ }, ({ path }) => (path === ON_DEMAND ? { contents } : undefined));
  },
});
