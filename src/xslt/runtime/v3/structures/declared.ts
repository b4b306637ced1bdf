// What a DTD or `xml:id` declares: IDs, references to them, and unparsed entities.
import { nextElementBelow } from '../../../../dom/descendants.js';
import { DOCUMENT, ELEMENT } from '../../../../dom/node-kind.js';
import { isNcName, XML_NAMESPACE } from '../../../../dom/qname.js';
import { splitAtSpace, trimSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import { raise, type W3cCode } from '../../../types/raise.js';
import { addToIndex, type Index } from '../../keys.js';
import { inDocumentOrder } from '../../node-sets.js';
import { describeValue } from '../../xdm/describe-value.js';
import { boxUri, type Item, type Sequence, textOf } from '../../xdm/items.js';
import type { Render3 } from '../render.js';

const XML_ID = `@{${XML_NAMESPACE}}id`;

function documentOf(node: XNode, code: W3cCode, name: string): XNode {
  const root = node.rootNode();
  if (root.kind === DOCUMENT) return root;
  raise(code, `${name}() searches a document, but the root of this tree is ${describeValue(root)}`);
}

/** An index of a document's elements that is made once a render. */
function indexOf(c: Render3, name: string, root: XNode, add: (index: Index, element: XNode) => void): Index {
  const indexes = c.table<XNode, Index>(name);
  let index = indexes.get(root);
  if (index !== undefined) return index;
  index = new Map();
  for (let node = nextElementBelow(root, root); node !== undefined; node = nextElementBelow(node, root)) {
    c.budget.spend(1);
    if (node.kind === ELEMENT) add(index, node);
  }
  indexes.set(root, index);
  return index;
}

function addXmlId(index: Index, element: XNode): void {
  const id = element.attributeText(XML_ID);
  if (id !== undefined) addToIndex(index, trimSpace(id), element);
}

export function elementsWithId(c: Render3, values: readonly Item[], node: XNode): Sequence {
  const root = documentOf(node, 'FODC0001', 'id');
  // Only the parser notes IDs as it goes.
  const { ids } = root.documentInfo();
  const index = ids === undefined ? indexOf(c, 'xml:id', root, addXmlId) : undefined;
  const tokens = values.flatMap((value) => splitAtSpace(textOf(value))).filter(isNcName);
  return inDocumentOrder(tokens.flatMap((id) => ids?.get(id) ?? index?.get(id)?.[0] ?? []));
}

export function referencesTo(c: Render3, values: readonly Item[], node: XNode): Sequence {
  const root = documentOf(node, 'FODC0001', 'idref');
  const { attributeTypes } = root.documentInfo();
  if (attributeTypes === undefined) return [];
  const index = indexOf(c, 'idrefs', root, (references, element) => {
    const types = attributeTypes.get(element.qname().lexical)?.types;
    for (const attribute of element.attrs()) {
      if (types?.get(attribute.qname().lexical) !== 'IDREF') continue;
      for (const id of splitAtSpace(attribute.stringValue())) addToIndex(references, id, attribute);
    }
  });
  const ids = values.map((value) => trimSpace(textOf(value))).filter(isNcName);
  return inDocumentOrder(ids.flatMap((id) => index.get(id) ?? []));
}

export function entityUri(name: string, node: XNode): Item {
  const { unparsedEntities } = documentOf(node, 'XTDE1370', 'unparsed-entity-uri').documentInfo();
  return boxUri(unparsedEntities?.get(name) ?? '');
}

export function entityPublicId(name: string, node: XNode): string {
  return documentOf(node, 'XTDE1380', 'unparsed-entity-public-id').documentInfo().publicIds?.get(name) ?? '';
}
