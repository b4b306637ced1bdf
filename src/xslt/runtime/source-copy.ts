import { nextBelow } from '../../dom/descendants.js';
import { COMMENT, ELEMENT, PROCESSING_INSTRUCTION, TEXT } from '../../dom/node-kind.js';
import { TreeBuilder } from '../../dom/tree/tree-builder.js';
import type { StripTest, XNode } from '../../dom/x-node.js';

/** A document of its own, with its own base URI, that holds `top` and all below it. */
export function copyAsDocument(top: XNode, baseUri: string | undefined, strip: StripTest | undefined): XNode {
  const { ids, unparsedEntities } = top.documentInfo();
  const builder = new TreeBuilder(undefined, strip);
  const copies = new Map<XNode, XNode | undefined>([...(ids?.values() ?? [])].map((element) => [element, undefined]));
  const open: XNode[] = [];
  for (let node: XNode | undefined = top; node !== undefined; node = nextBelow(node, top)) {
    for (; open.length > 0 && open.at(-1) !== node.parent; open.pop()) builder.endElement();
    if (node.kind === TEXT) builder.text(node.stringValue());
    else if (node.kind === COMMENT) builder.comment(node.stringValue());
    else if (node.kind === PROCESSING_INSTRUCTION)
      builder.processingInstruction(node.qname().local, node.stringValue());
    else if (node.kind === ELEMENT) {
      const names = node.attrs().map((attribute) => attribute.qname());
      const values = node.attrs().map((attribute) => attribute.stringValue());
      const copy = builder.startElement(node.qname(), node.namespaces(), names, values, names.length);
      if (copies.has(node)) copies.set(node, copy);
      open.push(node);
    }
  }
  while (open.pop() !== undefined) builder.endElement();
  const kept = [...(ids ?? [])].filter(([, element]) => copies.get(element) !== undefined);
  builder.info.ids = ids && new Map(kept.map(([id, element]) => [id, copies.get(element)!]));
  builder.info.unparsedEntities = unparsedEntities;
  builder.info.baseUri = baseUri;
  return builder.finish();
}
