import type { Code } from './code.js';
import type { FunctionBuilder } from './function-builder.js';

/** A place in generated code, with the names that the focus has there. */
export interface Site {
  readonly f: FunctionBuilder;
  readonly node: Code;
  readonly position: Code;
  readonly size: Code;
  readonly current: Code;
  /** Whether the code may run more than once in a render. */
  readonly repeated: boolean;
  /** The number of the current template rule, where there is one and `xsl:apply-imports` may ask for it. */
  readonly rule?: Code;
  /** Set inside a value that is reused: by how many inputs, and within how many loops. */
  readonly reused?: { readonly inputs: number; readonly loops: number };
  /** False where the current node is known to be neither an attribute nor a namespace node. */
  readonly onAttribute?: boolean;
}

/** The site of a predicate, which keeps the current node. */
export function onNode(at: Site, node: Code, position = at.position, size = at.size): Site {
  return { f: at.f, node, position, size, current: at.current, repeated: true };
}

/** The site of a loop's body, a sort key or a pattern, where the node is the current one too. */
export function onCurrent(f: FunctionBuilder, node: Code, position: Code, size: Code, repeated = true): Site {
  return { f, node, position, size, current: node, repeated };
}
