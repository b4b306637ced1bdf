import type { XNode } from '../../dom/x-node.js';
import type { Executable } from '../executable.js';
import type { CompileOptions } from './index.js';
import { moduleElement, type ReadModule } from './load/modules.js';
import { invalid } from './load/source.js';
import type { CompileHost } from './load/v3/host.js';

function refuse(principal: XNode): never {
  invalid(moduleElement(principal), 'The native back end does not compile XSLT 3.0 yet. Leave out the option language');
}

export const compileV3: (principal: XNode, host: CompileHost, options: CompileOptions) => Executable = refuse;

/** The text of an ES module that imports only `xslt-view/runtime/v3`. */
export const compileV3ToModule: (principal: XNode, host: CompileHost, readDocument: ReadModule) => string = refuse;
