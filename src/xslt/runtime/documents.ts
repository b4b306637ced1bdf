import { entityBaseOf } from '../../dom/document-info.js';
import { NO_NODES, type XNode } from '../../dom/x-node.js';
import { chargeText } from '../../errors/long-text.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import { inDocumentOrder } from './node-sets.js';
import type { Render } from './render.js';
import { isNodeSet, type NodeSet, toText, type Value } from './values.js';

/** The module in which a call of `document()` stands. */
export interface Origin {
  readonly uri?: string;
  /** The documents that need no reading, by the name that the module has for them. Its own is `''`. */
  readonly held: ReadonlyMap<string, (render: Render) => XNode>;
}

/** `document()` (XSLT 1.0 §12.1). */
export function loadDocuments(render: Render, origin: Origin, names: Value, bases?: NodeSet): NodeSet {
  if (bases?.length === 0) return NO_NODES;
  if (!isNodeSet(names)) {
    return bases === undefined ? fromModule(render, toText(names), origin) : fromNode(render, toText(names), bases[0]);
  }
  return inDocumentOrder(names.flatMap((node) => fromNode(render, node.stringValue(), bases?.[0] ?? node, origin)));
}

function fromModule(render: Render, href: string, origin: Origin): NodeSet {
  const held = origin.held.get(href);
  if (held === undefined) return read(render, href, origin.uri);
  const documents = render.table<unknown, NodeSet>('documents');
  if (!documents.has(held)) documents.set(held, [render.strip ? held(render).stripped(render.strip) : held(render)]);
  return documents.get(held)!;
}

/** A node of a model or of a temporary tree has no base URI, and takes that of the stylesheet. */
function fromNode(render: Render, href: string, node: XNode, origin?: Origin): NodeSet {
  let base = entityBaseOf(node);
  if (href === '' && base === undefined) return [node.rootNode()];
  base ??= node.documentInfo().baseUri;
  return base === undefined && origin !== undefined ? fromModule(render, href, origin) : read(render, href, base);
}

function read(render: Render, reference: string, base: string | undefined): NodeSet {
  const byReference = render.table<string, NodeSet>(`references from ${base}`);
  let nodes = byReference.get(reference);
  if (nodes === undefined) {
    const [href, id] = reference.split('#', 2);
    nodes = readOnce(render, href, base);
    if (id) nodes = nodes.flatMap((root) => root.documentInfo().ids?.get(id) ?? []);
    byReference.set(reference, nodes);
  }
  return nodes;
}

function readOnce(render: Render, href: string, base: string | undefined): NodeSet {
  const { environment, options } = render.job;
  const documents = render.table<unknown, NodeSet>('documents');
  const uri = environment.resolveUri(href, base);
  if (uri === render.source.documentInfo().baseUri) return [render.source.rootNode()];
  if (!documents.has(uri)) {
    try {
      const { loadDtd, xinclude } = options;
      const root = environment.readDocument(href, base, { strip: render.strip, loadDtd, xinclude });
      chargeText(root.documentInfo().longestText);
      documents.set(uri, [root]);
    } catch (error) {
      // Stylesheets test for a file this way, and XSLT 1.0 §12.1 lets them.
      if (!(error instanceof XsltViewError && error.code === 'FILE_NOT_FOUND')) throw error;
      render.message(`document() gives no node: ${error.reason}`);
      documents.set(uri, NO_NODES);
    }
    render.check();
  }
  return documents.get(uri)!;
}
