import type { AdapterFactory } from '../adapters/adapter-factory.js';
import { parseDocument } from '../dom/read/parse-document.js';
import type { ExternalEntity } from '../dom/read/parse-options.js';
import type { TreeNode } from '../dom/tree/tree-node.js';
import { Budget } from '../errors/budget.js';
import { fail } from '../errors/fail.js';
import type { ResolvedLimits } from '../errors/limits.js';
import type { Environment } from '../xslt/environment.js';
import { fragmentOf, keepEmbedded } from '../xslt/loader/embedded-stylesheet.js';
import { resolveHref } from '../xslt/loader/hrefs.js';
import type { ReadOptions } from '../xslt/loader/loader.js';
import type { ExtensionFunctions } from '../xslt/options.js';
import { decodeLegacy, findCharset } from './charsets.js';

type Content = string | Uint8Array;

/** Gives what `href` names, or throws. `uri` is its absolute form. */
export type Supply = (href: string, base: string | undefined, uri: string) => { content: Content; uri: string };

/** Without a base, `href` is relative to the page or the worker. */
export function resolveUri(href: string, base: string | undefined): string {
  return resolveHref(href, base ?? globalThis.document?.baseURI ?? globalThis.location?.href ?? 'resolver:');
}

/** The browser's counterpart of `Loader`. All access to modules, documents and entities goes through it. */
export class Reader {
  constructor(
    private readonly supply: Supply,
    private readonly limits: ResolvedLimits,
    private readonly onMessage: (text: string) => void,
  ) {}

  read(href: string, base: string | undefined): ReturnType<Supply> {
    return this.supply(href, base, resolveUri(href, base));
  }

  readModule(href: string, base: string | undefined): TreeNode {
    const { content, uri } = this.read(href, base);
    return this.parseModule(content, uri, fragmentOf(href));
  }

  /** With `id`, the stylesheet is that element of the document. */
  parseModule(content: Content, uri: string | undefined, id?: string): TreeNode {
    const root = this.parse(content, uri, { positions: true, loadDtd: true });
    return id === undefined ? root : keepEmbedded(root, id, uri);
  }

  parse(content: Content, baseUri: string | undefined, options: ReadOptions = {}): TreeNode {
    const readEntity = (systemId: string, base: string | undefined): ExternalEntity => {
      const entity = this.read(systemId, base);
      return { content: entity.content, baseUri: entity.uri, file: entity.uri };
    };
    return parseDocument(content, {
      ...options,
      baseUri,
      file: baseUri,
      limits: this.limits,
      onWarning: this.onMessage,
      decodeLegacy,
      readExternal: options.loadDtd ? readEntity : undefined,
    });
  }

  /** The `Environment` for a stylesheet that reads through this reader. */
  environment(adapters: AdapterFactory, functions: ExtensionFunctions = {}): Environment {
    const { limits, onMessage } = this;
    return {
      adapters,
      functions,
      limits,
      onMessage,
      findCharset,
      decodeLegacy,
      resolveUri,
      readResource: (href, base) => this.read(href, base),
      readDocument: (href, base, options) => {
        const { content, uri } = this.read(href, base);
        const budget = new Budget(limits);
        budget.startClock();
        return this.parse(content, uri, { ...options, budget });
      },
      listFolder: (uri) => fail('UNSUPPORTED_URI', `A browser cannot list the folder "${uri}"`),
    };
  }
}
