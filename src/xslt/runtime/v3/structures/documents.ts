// doc(), document() and parse-xml() (F&O 3.1 §14.6, §14.7; XSLT 3.0 §20.1).
import { parseDocument, parseFragment } from '../../../../dom/read/parse-document.js';
import type { ParseOptions } from '../../../../dom/read/parse-options.js';
import { DOCUMENT, ELEMENT } from '../../../../dom/node-kind.js';
import { isNcName } from '../../../../dom/qname.js';
import type { StripTest, XNode } from '../../../../dom/x-node.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { raise } from '../../../types/raise.js';
import type { SequenceType } from '../../../types/sequence-type.js';
import { inDocumentOrder } from '../../node-sets.js';
import { stripTestOf } from '../../space-rules.js';
import { convertTo } from '../../xdm/convert.js';
import { isNode, type Item, itemsOf, type Sequence, textOf } from '../../xdm/items.js';
import { heldDocument } from '../held-files.js';
import { withoutIgnorableSpace } from '../ignorable-space.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';
import { hasScheme, isUriReference } from '../uris.js';
import { documentOf } from '../write/document-of.js';
import { elementsWithId } from './declared.js';
import { baseUriOfNode } from './nodes.js';
import { reading, stable, succeeds, tableFor } from './reading.js';

type SpaceRules = StaticContext['spaceRules'];

const STRINGS: SequenceType = { item: { type: 'atomic', name: 'string' }, occurs: '*' };

/** The principal module, which may have been compiled from text that no file holds. */
function ownModule({ compiled: { principal } }: Render3, href: string, base: string | undefined): XNode | undefined {
  return href === '' && principal?.kind === DOCUMENT && principal.documentInfo().baseUri === base
    ? principal
    : undefined;
}

function readOnce(c: Render3, href: string, base: string | undefined, rules: SpaceRules): XNode {
  const { environment, options } = c.job;
  const rulesKey = rules ? JSON.stringify(rules) : '';
  const stripTest = (): StripTest | undefined => (rules ? stripTestOf(rules) : c.strip);
  const held = heldDocument(c, href, base, rulesKey, stripTest);
  if (held !== undefined) return held;
  const uri = reading('FODC0002', () => environment.resolveUri(href, base));
  if (uri === c.source.documentInfo().baseUri) return c.source.rootNode();
  return stable(c.table<string, XNode>(`documents by URI${rulesKey}`), uri, () => {
    const strip = stripTest();
    const own = ownModule(c, href, base);
    if (own !== undefined) return strip ? own.stripped(strip) : own;
    const how = { strip, loadDtd: options.loadDtd, xinclude: options.xinclude };
    const root = reading('FODC0002', () => environment.readDocument(href, base, how));
    c.check();
    return withoutIgnorableSpace(root);
  });
}

/** The document that `href` names. A name that is no proper URI is tried all the same, as `100%.xml` may exist. */
export function documentAt(c: Render3, href: string, base: string | undefined, rules?: SpaceRules): XNode {
  const read = (): XNode => {
    try {
      return readOnce(c, href.split('#', 1)[0], base, rules);
    } catch (error) {
      const isMissing = error instanceof XsltViewError && ['FODC0002', 'OUTSIDE_ROOT'].includes(error.code);
      if (!isMissing || (isUriReference(href) && !href.includes('\\'))) throw error;
      raise('FODC0005', `"${href}" is no valid URI`);
    }
  };
  return rules ? read() : stable(tableFor<XNode>(c, 'documents by name', base), href, read);
}

export function readDoc(c: Render3, context: StaticContext, href: string | undefined): XNode | undefined {
  if (href === undefined) return undefined;
  const root = documentAt(c, href, context.baseUri, context.spaceRules);
  const hash = href.indexOf('#');
  const id = hash < 0 ? '' : href.slice(hash + 1);
  if (id === '') return root;
  // As F&O 3.1 §14.6.1 suggests, a fragment gives a document whose only child is the element with that ID.
  const [element] = elementsWithId(c, [id], root) as readonly XNode[];
  if (element === undefined) raise('FODC0002', `"${href.slice(0, hash)}" has no element with the ID "${id}"`);
  const copy = (): XNode => documentOf(c, element, baseUriOfNode(element.parent!));
  return stable(tableFor<XNode>(c, 'fragments', root), id, copy);
}

export function isDocAvailable(c: Render3, context: StaticContext, href: string | undefined): boolean {
  return href !== undefined && succeeds(() => readDoc(c, context, href));
}

/** Only what comes before the root element must be well-formed (XSLT 3.0 §18.1.3). */
export function isStreamAvailable(c: Render3, { baseUri }: StaticContext, href: string | undefined): boolean {
  const { readResource, limits, decodeLegacy } = c.job.environment;
  const open = (name: string): XNode =>
    parseDocument(readResource(name, baseUri).content, { limits, decodeLegacy, prologOnly: true });
  return href !== undefined && succeeds(() => reading('FODC0002', () => open(href)));
}

function nodesAt(c: Render3, reference: string, base: string | undefined, rules: SpaceRules): readonly XNode[] {
  const hash = reference.indexOf('#');
  if (hash < 0) return [documentAt(c, reference, base, rules)];
  const id = reference.slice(hash + 1);
  if (!isNcName(id)) raise('XTDE1160', `The part after # in "${reference}" must be the ID of an element`);
  return elementsWithId(c, [id], documentAt(c, reference.slice(0, hash), base, rules)) as readonly XNode[];
}

/** `document()`. A node of a model has no base URI, and takes that of the stylesheet. */
export function readDocuments(c: Render3, context: StaticContext, names: readonly Item[], from?: XNode): Sequence {
  const nodes = names.flatMap((name) => {
    const node = from ?? (isNode(name) ? name : undefined);
    const base = node && baseUriOfNode(node);
    const references = itemsOf(convertTo(name, STRINGS, 'XPTY0004', 'The first argument of document()'));
    // A node that stands alone and is no element cannot have a base URI.
    const isLoose = from !== undefined && from.parent === undefined && from.kind !== ELEMENT && from.kind !== DOCUMENT;
    if (isLoose && !references.every((reference) => hasScheme(textOf(reference)))) {
      raise('XTDE1162', 'The second argument of document() has no base URI to resolve a relative reference against');
    }
    return references.flatMap((reference) =>
      nodesAt(c, textOf(reference), base ?? context.baseUri, context.spaceRules),
    );
  });
  return inDocumentOrder(nodes);
}

function parsed(c: Render3, text: string, baseUri: string | undefined, parse: typeof parseDocument): XNode {
  const { budget } = c;
  const { environment, options } = c.job;
  const readExternal: ParseOptions['readExternal'] = (systemId, base) => {
    const { content, uri } = environment.readResource(systemId, base);
    return { content, baseUri: uri, file: uri };
  };
  const how = { limits: budget.limits, budget, baseUri, readExternal: options.loadDtd ? readExternal : undefined };
  const root = reading('FODC0006', () => parse(text, how));
  let last = root;
  while (last.childList?.length) last = last.childList[last.childList.length - 1];
  budget.addNodes(last.order + 1);
  budget.letGo(last.order + 1);
  budget.spend(text.length >> 4);
  return withoutIgnorableSpace(root);
}

export function parseXmlText(c: Render3, { baseUri }: StaticContext, text: string | undefined): XNode | undefined {
  return text === undefined ? undefined : parsed(c, text, baseUri, parseDocument);
}

export function parseXmlFragment(c: Render3, { baseUri }: StaticContext, text: string | undefined): XNode | undefined {
  return text === undefined ? undefined : parsed(c, text, baseUri, parseFragment);
}
