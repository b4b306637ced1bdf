import { DocumentInfo } from './document-info.js';
import { BranchBase } from './w3c/bases.js';
import { DOCUMENT } from './node-kind.js';
import { NO_NAME, type QName } from './qname.js';
import { NO_NODES, type XNode } from './x-node.js';

/** A document without children. Building one as a tree would bring all the code of trees into every bundle. */
export class EmptyDocument extends BranchBase {
  private readonly info = new DocumentInfo();

  constructor() {
    super();
    this.kind = DOCUMENT;
    this.nameKey = '#document';
    this.parent = undefined;
    this.index = 0;
  }

  qname(): QName {
    return NO_NAME;
  }

  kids(): readonly XNode[] {
    return NO_NODES;
  }

  attrs(): readonly XNode[] {
    return NO_NODES;
  }

  stringValue(): string {
    return '';
  }

  documentInfo(): DocumentInfo {
    return this.info;
  }

  stripped(): XNode {
    return this;
  }
}
