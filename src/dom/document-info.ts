import type { Place } from '../errors/xslt-view-error.js';
import type { XNode } from './x-node.js';

let documents = 0;

/** What belongs to a tree as a whole. */
export class DocumentInfo {
  /** Orders nodes of different trees. */
  readonly id = ++documents;
  /** An absolute URI. */
  baseUri: string | undefined = undefined;
  /** Elements by the value of their ID attribute: one declared so in the DTD, or `xml:id`. */
  ids: Map<string, XNode> | undefined = undefined;
  /** Absolute URIs by entity name. */
  unparsedEntities: Map<string, string> | undefined = undefined;
  /** The public identifiers of those entities that have one. */
  publicIds: Map<string, string> | undefined = undefined;
  /** The types that the DTD gives to attributes, by the names of the element and the attribute as written. */
  attributeTypes: ReadonlyMap<string, { readonly types: ReadonlyMap<string, string> }> | undefined = undefined;
  /** The names, as written, of the elements that the DTD allows to hold elements but no text. */
  elementOnly: ReadonlySet<string> | undefined = undefined;
  /** The base URIs of the top-level nodes of external entities. */
  entityBases: Map<XNode, string> | undefined = undefined;
  /** Those of them that XInclude brought in, whose `xml:base` has been taken into account there. */
  includedTops: Set<XNode> | undefined = undefined;
  /** How many characters its DTD added to a parsed document. */
  expandedSize = 0;
  /** The length of the longest text in a built tree, if that is long, for the renders that read the tree later. */
  longestText = 0;
  /**
   * Set where a document was parsed with `positions`. Gives the place of an element, of an attribute, or of the
   * character at `offset` in an attribute's value. A frame costs more than the rest, so it comes only on request.
   */
  locate: ((node: XNode, offset?: number, withFrame?: boolean) => Place) | undefined = undefined;
}

/** The URI of the external entity that a node came from, if it came from one. */
export function entityBaseOf(node: XNode): string | undefined {
  const { entityBases } = node.documentInfo();
  for (let above: XNode | undefined = node; entityBases && above; above = above.parent) {
    if (entityBases.has(above)) return entityBases.get(above);
  }
  return undefined;
}
