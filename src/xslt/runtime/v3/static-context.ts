import type { NamespaceScope } from '../../../dom/namespace-scope.js';

/** The symbols of an `xsl:decimal-format` that differ from the defaults, by the names of its attributes. */
export type DecimalSymbols = Readonly<Record<string, string>>;

/** What a function needs to know of the place where it is called. There is one object for all places alike. */
export interface StaticContext {
  /** Absolute. */
  readonly baseUri: string | undefined;
  readonly namespaces: NamespaceScope;
  /** From `xpath-default-namespace`. */
  readonly elementNamespace: string;
  /** The URI of the default collation. */
  readonly collation: string;
  /** Backwards-compatible mode. */
  readonly backwards: boolean;
  /** By expanded name; the default one is `''`, and may be missing. */
  readonly decimalFormats: Readonly<Record<string, DecimalSymbols>>;
}

export const CODEPOINT_COLLATION = 'http://www.w3.org/2005/xpath-functions/collation/codepoint';
