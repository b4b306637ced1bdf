import { XML_NAMESPACE } from '../../../dom/qname.js';
import { serializeNode } from '../../../dom/write/serialize.js';
import type { XNode } from '../../../dom/x-node.js';
import { fail } from '../../../errors/fail.js';
import { type Place, XsltViewError } from '../../../errors/xslt-view-error.js';
import type { Loader, Resource } from '../../loader/loader.js';
import { placeOf, XSLT, xsltName } from '../../stylesheet-nodes.js';
import type { Reference, SuppliedResource } from './compiler-process.js';
import { inherited, rootElement } from './elements.js';
import { type FunctionNames, textsOf } from './function-names.js';
import { SUPPORT_URI, supportModule } from './support-module.js';
import { REAL_URIS, type UriNaming } from './uri-naming.js';
import { Lines, writeModule } from './write-module.js';

/** A failure is kept, not thrown: under `use-when` or `doc-available()` it may do no harm. */
interface Entry {
  text?: string;
  document?: XNode;
  failure?: XsltViewError;
}

export function toXmlText(document: XNode): string {
  return serializeNode(document, { method: 'xml', omitXmlDeclaration: true }).text;
}

function isModule(document: XNode): boolean {
  const root = rootElement(document);
  return xsltName(root) !== undefined || inherited(root, 'version') !== undefined;
}

/** All that the compiler may read, by the URI under which it knows each file. The principal module comes first. */
export class ModuleSet {
  private readonly entries = new Map<string, Entry>();
  private readonly hrefs = new Map<XNode, string>();
  private readonly principalUri: string;
  private lines = new Lines();

  constructor(
    private readonly principal: XNode,
    private readonly loader: Loader,
    private readonly functionNames: FunctionNames,
    private readonly naming: UriNaming = REAL_URIS,
  ) {
    const root = rootElement(principal);
    if (!isModule(principal)) {
      const cure = `Its root element must be xsl:stylesheet in the namespace ${XSLT}`;
      fail('NOT_A_STYLESHEET', `This document is no stylesheet. ${cure}`, placeOf(root));
    }
    this.principalUri = principal.documentInfo().baseUri ?? loader.resolveUri('unnamed-stylesheet.xsl', undefined);
    this.add(this.nameOf(this.principalUri), (entry) => (entry.document = principal));
  }

  /** Adds a file that a static expression has named. */
  request({ uri, href, base }: Reference): void {
    this.add(uri, (entry) => {
      const resource = this.read(href, base);
      entry.text = this.loader.decodeText(resource.content, resource.file);
      entry.document = this.loader.parseModule(resource.content, resource.uri);
    });
    // The compiler gives no line for what fails in a static expression.
    const naming = this.elements().find((element) => textsOf(element).some((text) => text.includes(`'${href}'`)));
    if (naming !== undefined) this.failureOf(uri)?.locate(placeOf(naming));
  }

  resources(): SuppliedResource[] {
    const declarations = [...this.entries.values()].flatMap(({ document }) =>
      document ? rootElement(document).kids() : [],
    );
    const context = {
      hrefOf: (element: XNode) => this.hrefs.get(element),
      hasEmptyNan: declarations.some(
        (node) => xsltName(node) === 'decimal-format' && node.attributeText('@NaN') === '',
      ),
    };
    this.lines = new Lines();
    const resources = [...this.entries].map(([uri, { text, document }], index): SuppliedResource => {
      if (document === undefined) return { uri, text };
      if (!isModule(document)) return { uri, text, xml: toXmlText(document) };
      return { uri, text, xml: writeModule(document, this.lines, context, index === 0 ? SUPPORT_URI : undefined) };
    });
    const elements = this.elements();
    const support =
      this.lines.skip() + this.lines.number(supportModule(this.functionNames(elements), elements.flatMap(textsOf)));
    return [...resources, { uri: SUPPORT_URI, xml: support }];
  }

  get lineCount(): number {
    return this.lines.elements.length;
  }

  /** Where the line that SaxonJS reports really is. An unknown line gives the principal module. */
  place(line: number, withFrame = true): Place {
    const element = this.lines.elements[line];
    return element
      ? placeOf(element, undefined, withFrame)
      : { file: placeOf(rootElement(this.principal), undefined, false).file };
  }

  failureOf(uri: string): XsltViewError | undefined {
    return this.entries.get(uri)?.failure;
  }

  /** Reads what SaxonJS names. The principal module, which `document('')` names, may be in no file. */
  read(href: string, base: string | undefined): Resource {
    const { principalUri: uri, naming } = this;
    if (href === '' && base === this.nameOf(uri)) return { uri, file: uri, content: toXmlText(this.principal) };
    return this.loader.read(naming.toReal(href), base && naming.toReal(base));
  }

  private elements(): XNode[] {
    return [...new Set(this.lines.elements)].filter((element) => element !== undefined);
  }

  /** SaxonJS takes no fragment, which is what identifies an embedded module. */
  private nameOf(uri: string): string {
    return this.naming.fromReal(uri.replace('#', '?'));
  }

  private add(uri: string, read: (entry: Entry) => void): void {
    if (this.entries.has(uri)) return;
    const entry: Entry = {};
    this.entries.set(uri, entry);
    try {
      read(entry);
    } catch (error) {
      if (!(error instanceof XsltViewError)) throw error;
      entry.failure = error;
    }
    for (const element of entry.document ? rootElement(entry.document).kids() : []) {
      if (xsltName(element) === 'import' || xsltName(element) === 'include') this.follow(element);
    }
  }

  private follow(element: XNode): void {
    const href = element.attributeText('@href');
    if (href === undefined) return;
    const { baseUri, entityBases } = element.documentInfo();
    let base = entityBases?.get(element) ?? baseUri;
    for (const node of [element.parent!, element]) {
      const declared = node.attributeText(`@{${XML_NAMESPACE}}base`);
      if (declared !== undefined) base = this.loader.resolveUri(declared, base);
    }
    const uri = this.nameOf(this.loader.resolveUri(href, base) + (/#.+/.exec(href)?.[0] ?? ''));
    this.hrefs.set(element, uri);
    this.add(uri, (entry) => (entry.document = this.loader.readModule(href, base)));
  }
}
