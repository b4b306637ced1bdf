import type { Place } from '../../errors/xslt-view-error.js';
import { ATTRIBUTE } from '../node-kind.js';
import type { TreeNode } from '../tree/tree-node.js';
import type { XNode } from '../x-node.js';
import { expandReference } from './attribute-value.js';
import type { Entities } from './entities.js';
import type { Scanner } from './scanner.js';

/** Remembers where each element starts. All else is worked out from the text when someone asks. */
export class Positions {
  /** By `TreeNode.order`. */
  private readonly starts: number[] = [];
  private readonly inEntities = new Map<XNode, Scanner>();

  constructor(
    private readonly document: Scanner,
    private readonly entities: Entities,
  ) {}

  record(element: TreeNode, scanner: Scanner, start: number): void {
    this.starts[element.order] = start;
    if (scanner !== this.document) this.inEntities.set(element, scanner);
  }

  /** A node that is neither an element nor an attribute has the place of its parent. */
  locate(node: XNode, offset: number | undefined, withFrame = false): Place {
    let element = node as TreeNode | undefined;
    while (element !== undefined && this.starts[element.order] === undefined) element = element.parent;
    if (element === undefined) return { file: this.document.origin.file };
    const scanner = this.inEntities.get(element) ?? this.document;
    const start = this.starts[element.order];
    const isWritten = node.kind === ATTRIBUTE && scanner.use === undefined;
    return scanner.place(isWritten ? this.inAttribute(scanner.fork(), start, node, offset) : start, withFrame);
  }

  private inAttribute(tag: Scanner, start: number, attribute: XNode, offset: number | undefined): number {
    tag.pos = start + 1;
    tag.optionalName();
    for (;;) {
      tag.skipSpace();
      const nameStart = tag.pos;
      const name = tag.optionalName();
      // The attribute is a default of the DTD.
      if (name === undefined) return start;
      tag.match(/[^"']*/y);
      if (name === attribute.qname().lexical) return offset === undefined ? nameStart : this.inValue(tag, offset);
      tag.literal('a value');
    }
  }

  /** A character that comes from a reference has the place of the reference. */
  private inValue(tag: Scanner, offset: number): number {
    const quote = tag.text[tag.pos++];
    // These references were accounted for when they were first read.
    this.entities.expanded = 0;
    for (let left = offset; left > 0 && !tag.sees(quote);) {
      const start = tag.pos;
      if (tag.sees('&')) left -= expandReference(tag, this.entities).length;
      else left -= ++tag.pos - start;
      if (left < 0) return start;
    }
    return tag.pos;
  }
}
