import { DocumentInfo } from '../document-info.js';
import { COMMENT, ELEMENT, TEXT } from '../node-kind.js';
import type { StripTest, XNode } from '../x-node.js';
import { TreeBuilder } from './tree-builder.js';
import type { TreeNode } from './tree-node.js';

/** A copy of a tree without the white space that `test` drops. */
export function stripTree(root: TreeNode, test: StripTest): TreeNode {
  const { baseUri, unparsedEntities, publicIds, attributeTypes, elementOnly, ids, entityBases } = root.documentInfo();
  const info = Object.assign(new DocumentInfo(), { baseUri, unparsedEntities, publicIds, attributeTypes, elementOnly });
  const builder = new TreeBuilder(info, test);
  const copies = ids || entityBases ? new Map<XNode, XNode>() : undefined;
  let node: TreeNode | undefined = root.kids()[0];
  while (node !== undefined) {
    const copy = open(node, builder);
    if (copy !== undefined) copies?.set(node, copy);
    if (node.content === undefined) {
      node = node.kids()[0];
      continue;
    }
    if (node.kind === ELEMENT) {
      builder.text(node.content);
      builder.endElement();
    }
    while (node.parent !== root && node.index === node.parent!.kids().length - 1) {
      node = node.parent as TreeNode;
      builder.endElement();
    }
    node = node.parent!.kids()[node.index + 1];
  }
  builder.info.ids = ids && new Map([...ids].map(([id, element]) => [id, copies!.get(element)!]));
  builder.info.entityBases = entityBases && new Map([...entityBases].map(([top, uri]) => [copies!.get(top)!, uri]));
  return builder.finish();
}

function open(node: TreeNode, builder: TreeBuilder): TreeNode | undefined {
  if (node.kind === ELEMENT) {
    const attributes = node.attrs();
    const names = attributes.map((attribute) => attribute.label);
    const values = attributes.map((attribute) => attribute.content!);
    return builder.startElement(node.label, node.namespaces(), names, values, names.length);
  }
  if (node.kind === TEXT) return void builder.text(node.content!);
  if (node.kind === COMMENT) return builder.comment(node.content!);
  return builder.processingInstruction(node.label.local, node.content!);
}
