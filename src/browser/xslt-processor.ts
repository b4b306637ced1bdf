import { DOCUMENT } from '../dom/node-kind.js';
import type { Serialized } from '../dom/write/output-settings.js';
import { fail } from '../errors/fail.js';
import { compileAsBrowser, reportFailure } from './as-browser.js';
import { isHtmlDocument, markupOf } from './markup-of.js';
import { parserErrorIn, toDocument, toFragment } from './result-nodes.js';
import type { Markup, Transformer, TransformerOptions } from './transformer.js';

/** A node may be of another frame, where `instanceof` fails. */
function checkNode(value: Node, method: string, place: number, type: 'Node' | 'Document' = 'Node'): void {
  if (type === 'Node' ? value?.nodeType > 0 : value?.nodeType === DOCUMENT) return;
  throw new TypeError(`Failed to execute '${method}' on 'XSLTProcessor': parameter ${place} is not of type '${type}'.`);
}

function orNull<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    reportFailure(error);
    return null;
  }
}

/**
 * The browser's `XSLTProcessor`. A transform that fails gives `null`, and says why on the console.
 *
 * @example
 * const processor = new XSLTProcessor();
 * processor.importStylesheet(stylesheetDocument);
 * list.replaceChildren(processor.transformToFragment(feedDocument, document));
 */
export class XSLTProcessor {
  #stylesheet: Node | undefined;
  #compiled: { sheet: Markup; transform: Transformer } | undefined;
  readonly #params = new Map<string, string>();

  /** Takes a document or an element. Later changes to it count, and its errors show at the next transform. */
  importStylesheet(style: Node): void {
    checkNode(style, 'importStylesheet', 1);
    this.#stylesheet = style;
    this.#compiled = undefined;
  }

  /** Text comes in the `pre` element of an XHTML page. */
  transformToDocument(source: Node): Document | null {
    checkNode(source, 'transformToDocument', 1);
    return orNull(() => {
      const document = toDocument(this.#transform(source, {}));
      // Chromium gives such a document too, with the parser's report in it.
      const fault = document.contentType === 'application/xml' ? parserErrorIn(document) : undefined;
      if (fault !== undefined) reportFailure(fault);
      return document;
    });
  }

  /** For an HTML document, a stylesheet that declares no output method writes HTML. */
  transformToFragment(source: Node, output: Document): DocumentFragment | null {
    checkNode(source, 'transformToFragment', 1);
    checkNode(output, 'transformToFragment', 2, 'Document');
    const method = isHtmlDocument(output) ? 'html' : undefined;
    return orNull(() => toFragment(this.#transform(source, { fragment: true, method }), output));
  }

  /** As in Chromium, every value becomes a string, and the namespace is ignored: write `{uri}local` as the name. */
  setParameter(_namespaceURI: string | null, localName: string, value: unknown): void {
    this.#params.set(`${localName}`, `${value}`);
  }

  getParameter(_namespaceURI: string | null, localName: string): string | null {
    return this.#params.get(`${localName}`) ?? null;
  }

  removeParameter(_namespaceURI: string | null, localName: string): void {
    this.#params.delete(`${localName}`);
  }

  clearParameters(): void {
    this.#params.clear();
  }

  /** Forgets the stylesheet and the parameters. */
  reset(): void {
    this.#stylesheet = this.#compiled = undefined;
    this.#params.clear();
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return 'XSLTProcessor';
  }

  #transform(source: Node, options: TransformerOptions): Serialized {
    const sheet = markupOf(this.#stylesheet ?? fail('NO_STYLESHEET', 'Call importStylesheet before a transform'));
    // Some pages sort a table again by changing the `select` of an `xsl:sort` in a stylesheet that they have already
    // imported.
    if (this.#compiled?.sheet.text !== sheet.text) {
      this.#compiled = { sheet, transform: compileAsBrowser(sheet, this.#params.keys()) };
    }
    return this.#compiled.transform(markupOf(source), { ...options, params: Object.fromEntries(this.#params) });
  }
}
