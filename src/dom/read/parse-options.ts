import type { Budget } from '../../errors/budget.js';
import type { ResolvedLimits } from '../../errors/limits.js';
import type { StripTest } from '../x-node.js';

/** Where a text comes from. */
export interface Origin {
  /** An absolute URI. */
  readonly baseUri?: string;
  /** What messages call it. */
  readonly file?: string;
}

export interface ExternalEntity extends Origin {
  readonly content: string | Uint8Array;
}

export interface DecodeOptions extends Origin {
  readonly limits: ResolvedLimits;
  /** Decodes what is not Unicode, Latin-1 or ASCII, with U+FFFD for bad bytes; `undefined` for an unknown encoding. */
  readonly decodeLegacy?: (bytes: Uint8Array, encoding: string) => string | undefined;
  /** The encoding of a text that has no byte order mark. */
  readonly encoding?: string;
  readonly onWarning?: (text: string) => void;
}

export interface ParseOptions extends DecodeOptions {
  readonly strip?: StripTest;
  /** Sets `DocumentInfo.locate`. */
  readonly positions?: boolean;
  /** Stops in front of the root element. */
  readonly prologOnly?: boolean;
  /**
   * The only way to an external DTD or entity. It throws an `XsltViewError` for one that it cannot supply,
   * and gives `undefined` for one that takes `loadDtd`.
   */
  readonly readExternal?: (systemId: string, base: string | undefined, publicId?: string) => ExternalEntity | undefined;
  /** The render whose clock runs during the parse. */
  readonly budget?: Budget;
  /** How many nodes the heap can take. It is asked only once a tree is large. */
  readonly nodeCapacity?: () => number;
}
