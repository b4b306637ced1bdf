import type { XNode } from '../../../../dom/x-node.js';
import { type Code, js } from '../code.js';
import type { FunctionBuilder } from '../function-builder.js';

/** Writes a body whose errors learn where they happened: `at` in the stylesheet, and `here` in the source. */
export function traced(f: FunctionBuilder, title: string, source: XNode, node: Code, fill: () => void): void {
  f.line(js`let at = ${f.batch.linker.placeNumber(source)}, here = ${node};`);
  f.traced = true;
  f.place = source;
  f.title = title;
  f.block(js`try`, fill);
  f.line(js`catch (error) { throw ${f.call('trace', js`c`, js`error`, title, js`at`, js`here`)}; }`);
}
