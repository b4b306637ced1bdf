import type { AdapterFactory } from '../adapters/adapter-factory.js';
import type { Charset } from '../dom/charset.js';
import type { DecodeOptions } from '../dom/read/parse-options.js';
import type { StripTest, XNode } from '../dom/x-node.js';
import type { Budget } from '../errors/budget.js';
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
  readDocument(
    href: string,
    base: string | undefined,
    options: { strip?: StripTest; loadDtd?: boolean; xinclude?: boolean },
  ): XNode;
  /** The content of any file, or what the resolver has in its place. */
  readResource(href: string, base: string | undefined): { readonly uri: string; readonly content: string | Uint8Array };
  /** The URIs of the files in a folder that may be read, in the order of their names. */
  listFolder(uri: string, recurse: boolean, budget: Budget): string[];
  readonly decodeLegacy?: DecodeOptions['decodeLegacy'];
}
