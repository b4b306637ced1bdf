import type { XNode } from '../../dom/x-node.js';

/** Behaviour that imitates the commands of other processors. Only our command line turns it on. */
export interface LoaderSettings {
  /** Folders in which a file that is not found is looked for by its name. They must be roots too. */
  readonly searchPath?: readonly string[];
  /** Asks the catalogs only for what is no readable file, as libxml2 does. That spares most runs from reading them. */
  readonly prefersLocalFiles?: boolean;
  /** Reads a DTD that a catalog has, even without `loadDtd`. */
  readonly readsCataloguedDtds?: boolean;
  /** Processes XInclude in stylesheets. */
  readonly includesInModules?: boolean;
  /**
   * The parameters that every render passes, by expanded name. One that has an XPath expression here gets its value
   * from that.
   */
  readonly passed?: ReadonlyMap<string, string | undefined>;
  /** Gets the principal module before it is compiled, and may still add to `passed`. */
  readonly onPrincipal?: (root: XNode) => void;
  /** Gets the hints, in the place of `onMessage`. */
  readonly onHint?: (text: string) => void;
  /** Hears of each file that is read. */
  readonly onRead?: (file: string) => void;
}
