import type { AdapterFactory } from '../adapters/adapter-factory.js';
import type { Charset } from '../dom/charset.js';
import type { StripTest, XNode } from '../dom/x-node.js';
import type { ResolvedLimits } from '../errors/limits.js';
import type { ExtensionFunctions } from './options.js';

/** All that a running stylesheet can reach. An engine makes one, and so does a precompiled module. */
export interface Environment {
  readonly adapters: AdapterFactory;
  readonly functions: ExtensionFunctions;
  readonly limits: ResolvedLimits;
  readonly onMessage: (text: string) => void;
  /** Fails if there is no such encoding. */
  findCharset(encoding: string): Charset;
  /** The absolute URI that identifies what `href` names. It reads nothing. */
  resolveUri(href: string, base: string | undefined): string;
  /** Reads and parses the document for `document()`, with its DTD if the render has `loadDtd`. */
  readDocument(href: string, base: string | undefined, options: { strip?: StripTest; loadDtd?: boolean }): XNode;
}
