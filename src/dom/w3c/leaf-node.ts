import type { DocumentInfo } from '../document-info.js';
import { ATTRIBUTE, type NodeKind, TEXT } from '../node-kind.js';
import { NO_NAME, type QName } from '../qname.js';
import { NO_NODES, type XNode } from '../x-node.js';
import { LeafBase } from './bases.js';

/** Text, an attribute, a comment or a processing instruction of an adapted or spliced tree, or an `xmlns` attribute. */
export class LeafNode extends LeafBase {
  declare private readonly label: QName;
  declare private readonly content: string;

  constructor(kind: NodeKind, nameKey: string, label: QName, parent: XNode, content: string) {
    super();
    this.kind = kind;
    this.nameKey = nameKey;
    this.parent = parent;
    this.index = 0;
    this.label = label;
    this.content = content;
  }

  qname(): QName {
    return this.label;
  }

  kids(): readonly XNode[] {
    return NO_NODES;
  }

  attrs(): readonly XNode[] {
    return NO_NODES;
  }

  stringValue(): string {
    return this.content;
  }

  documentInfo(): DocumentInfo {
    return this.parent!.documentInfo();
  }

  stripped(): XNode {
    return this;
  }

  override modelPath(): string | undefined {
    return this.parent!.modelPath();
  }
}

export function textNode(parent: XNode, text: string): XNode {
  return new LeafNode(TEXT, '#text', NO_NAME, parent, text);
}

export function attributeNode(parent: XNode, name: QName, value: string): XNode {
  return new LeafNode(ATTRIBUTE, name.attributeKey, name, parent, value);
}

/** Gives each node its place in the list. An array that has grown holds spare room, and the copy does not. */
export function numbered(nodes: XNode[]): readonly XNode[] {
  for (let i = 0; i < nodes.length; i++) nodes[i].index = i;
  return nodes.length === 0 ? NO_NODES : nodes.slice();
}
