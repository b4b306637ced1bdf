import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import type { SpaceRule } from '../space-rules.js';
import type { Render3 } from './render.js';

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
  /** Set in a package that strips other white space from documents than the top-level one does. */
  readonly spaceRules?: readonly SpaceRule[];
  /** By expanded name; the default one is `''`, and may be missing. */
  readonly decimalFormats: Readonly<Record<string, DecimalSymbols>>;
}

export const CODEPOINT_COLLATION = 'http://www.w3.org/2005/xpath-functions/collation/codepoint';

/** A stylesheet that was compiled from text with no base URI starts from where `doc()` does: the root. */
export function baseUriAt(c: Render3, { baseUri }: StaticContext): string {
  return baseUri ?? c.job.environment.resolveUri('', undefined);
}
