import { ELEMENT, ATTRIBUTE, DOCUMENT, NAMESPACE } from '../../../dom/node-kind.js';
import type { XNode } from '../../../dom/x-node.js';
import { fail } from '../../../errors/fail.js';
import { XsltViewError } from '../../../errors/xslt-view-error.js';
import { safeText } from '../../../proxy/xml-safe.js';
import { fragmentOf } from '../embedded-stylesheet.js';
import { displayName } from '../uris.js';
import { baseOf } from './bases.js';
import { pointedAt, type SelectNodes } from './pointer.js';

/** libxml2 takes the namespace of the last draft too. */
const XINCLUDE = /^\{http:\/\/www\.w3\.org\/200[13]\/XInclude\}(.*)/;

export const xincludeName = (node: XNode): string | undefined =>
  node.kind === ELEMENT && node.nameKey[0] === '{' ? XINCLUDE.exec(node.nameKey)?.[1] : undefined;

/** How XInclude reaches files. */
export interface IncludeHost {
  /** The base URI of a document that has none. */
  readonly defaultBase: string;
  resolveUri(href: string, base: string): string;
  readXml(href: string, base: string): XNode;
  readText(href: string, base: string, encoding: string | undefined): string;
  readonly select: SelectNodes;
  readonly onWarning?: (text: string) => void;
}

/** What `xi:fallback` makes up for. A file that may not be read, or that is malformed, is an error all the same. */
const MISSING = /^(?:FILE_NOT_FOUND|UNREADABLE_FILE|UNSUPPORTED_URI|NO_INCLUDE_TARGET)$/;

function invalid(reason: string): never {
  fail('INVALID_INCLUDE', reason);
}

/** Finds what each `xi:include` stands for (XInclude 1.0 §4). A document is parsed once, however often it is named. */
export class Targets {
  private readonly documents = new Map<string, XNode>();

  constructor(private readonly host: IncludeHost) {}

  of(include: XNode): string | readonly XNode[] {
    try {
      return this.withFallback(include);
    } catch (error) {
      const { baseUri, locate } = include.documentInfo();
      if (!(error instanceof XsltViewError)) throw error;
      throw error.locate(locate?.(include, undefined, true) ?? { file: displayName(baseUri) });
    }
  }

  private withFallback(include: XNode): string | readonly XNode[] {
    const [fallback, other] = include.kids().filter((child) => xincludeName(child) !== undefined);
    if (other !== undefined || (fallback !== undefined && xincludeName(fallback) !== 'fallback')) {
      invalid('Of the elements of XInclude, xi:include may hold only one xi:fallback');
    }
    try {
      return this.read(include);
    } catch (error) {
      if (fallback !== undefined && error instanceof XsltViewError && MISSING.test(error.code)) return fallback.kids();
      throw error;
    }
  }

  private read(include: XNode): string | readonly XNode[] {
    const { host } = this;
    const [written = '', parse = 'xml', xpointer, encoding] = ['@href', '@parse', '@xpointer', '@encoding'].map((key) =>
      include.attributeText(key),
    );
    const base = baseOf(include, host.defaultBase);
    const [href, pointer = xpointer] = [written.replace(/#.*/s, ''), fragmentOf(written)];
    if (href !== written) {
      const reason = `The href "${written}" may have no fragment. Put it in the attribute xpointer`;
      if (xpointer !== undefined || parse === 'text') invalid(reason);
      // XInclude 1.0 §3.1 forbids it, but libxml2 takes it as the pointer.
      host.onWarning?.(`${displayName(base)}: warning: ${reason}`);
    }
    if (parse === 'text') {
      if (pointer !== undefined) invalid('xi:include with parse="text" takes no xpointer');
      return safeText(host.readText(href, base, encoding));
    }
    if (parse !== 'xml') invalid(`parse must be "xml" or "text", not "${parse}"`);
    if (href === '' && pointer === undefined) invalid('xi:include needs an href or an xpointer');
    const root = href === '' ? include.rootNode() : this.documentAt(href, base);
    const nodes = pointer === undefined ? [root] : pointedAt(pointer, root, host.select);
    if (nodes.length === 0) fail('NO_INCLUDE_TARGET', `The pointer "${pointer}" finds nothing in "${href}"`);
    if (nodes.some(({ kind }) => kind === ATTRIBUTE || kind === NAMESPACE)) {
      invalid(`The pointer "${pointer}" finds an attribute or a namespace, which cannot be included`);
    }
    return nodes.flatMap((node) => (node.kind === DOCUMENT ? node.kids() : node));
  }

  private documentAt(href: string, base: string): XNode {
    const uri = this.host.resolveUri(href, base);
    if (!this.documents.has(uri)) this.documents.set(uri, this.host.readXml(href, base));
    return this.documents.get(uri)!;
  }
}
