import type { XNode } from '../../../../dom/x-node.js';
import { placeOf } from '../../../stylesheet-nodes.js';
import type { Declaration } from '../../load/modules.js';
import { Guards } from './guards.js';

/** The options that adapt the 1.0 rules to the processor that a stylesheet was written for. */
export interface DialectOptions {
  /** The stylesheet is one that a browser would have run, so it sorts text by collation. */
  readonly asBrowser?: boolean;
  /**
   * The parameters that every render will pass, by expanded name. As in libxslt, they need no declaration. One that
   * has an XPath expression here gets its value from that.
   */
  readonly passed?: ReadonlyMap<string, string | undefined>;
  /** Only asks whether the stylesheet would run by the 1.0 rules, so an extension that is missing counts against it. */
  readonly isProbe?: boolean;
  /** Whether the application has a function of this name. */
  readonly isSupplied?: (uri: string, local: string) => boolean;
}

/** Those options, with what one check of a stylesheet finds out about it. */
export class Dialect {
  readonly warnings = new Set<string>();
  /** Whether the stylesheet uses, unguarded, something that XSLT 1.0 lacks. */
  needsLaterVersion = false;
  readonly guards: Guards;

  constructor(
    readonly options: DialectOptions = {},
    declarations: readonly Declaration[] = [],
    /** Whether anyone will ask for `needsLaterVersion`. */
    readonly watchesVersion = false,
  ) {
    this.guards = new Guards(declarations);
  }

  warn(node: XNode, text: string): void {
    const { file, line } = placeOf(node, undefined, false);
    this.warnings.add(`${[file, line].filter(Boolean).join(':')}: warning: ${text}`);
  }

  /** Takes note of an element or an attribute that only a later version can run. */
  noteLater(node: XNode): void {
    if (this.watchesVersion) this.needsLaterVersion ||= !this.guards.protect(node);
  }
}
