import { ELEMENT } from '../dom/node-kind.js';
import { isBlank } from '../dom/white-space.js';
import type { XNode } from '../dom/x-node.js';
import { stripsSpace } from '../proxy/proxy-children.js';
import { safeText } from '../proxy/xml-safe.js';
import type { Adaptation } from './adaptation.js';
import type { AdapterNode } from './adapter-node.js';
import type { PropertyFilter } from './property-filter.js';
import type { Segment } from './property-path.js';
import { scalarText } from './scalar-text.js';

type Primitive = string | number | boolean;

/** A cell works out its text each time that it is asked, so a longer string gets a node that remembers it. */
const LONGEST = 256;

export function fitsCell(value: unknown): value is Primitive {
  return typeof value === 'string' ? value.length <= LONGEST : typeof value === 'number' || typeof value === 'boolean';
}

/**
 * An `AdapterNode` for a primitive that takes half the memory. Most nodes of a large model are of this kind. It
 * inherits the methods of that class (see the end of its file), but computes what that class keeps in fields, and has
 * no memo.
 */
export class CellNode {
  readonly kind = ELEMENT;
  readonly nameKey: string;
  readonly parent: AdapterNode;
  index = -1;
  traits: number;
  readonly pathKey: Segment | undefined;
  readonly subject: Primitive;
  childList: readonly XNode[] | undefined = undefined;

  /** `traits` have the shape `SCALAR`, and none that gives an attribute. */
  constructor(parent: AdapterNode, name: string, key: Segment | undefined, value: Primitive, traits: number) {
    this.nameKey = name;
    this.parent = parent;
    this.traits = traits;
    this.pathKey = key;
    this.subject = value;
  }

  get adaptation(): Adaptation {
    return this.parent.adaptation;
  }

  get depth(): number {
    return this.parent.depth + 1;
  }

  get original(): Primitive {
    return this.subject;
  }

  get pathFilter(): PropertyFilter | undefined {
    const { pathFilter } = this.parent;
    return this.pathKey === undefined ? pathFilter : (pathFilter?.step(this.pathKey) ?? undefined);
  }

  soleText(): string {
    const { subject, adaptation } = this;
    if (typeof subject !== 'string') return scalarText(subject);
    const isStripped = adaptation.strip !== undefined && isBlank(subject) && stripsSpace(this.asNode(), adaptation);
    return isStripped ? '' : safeText(subject);
  }

  asNode(): AdapterNode {
    return this as unknown as AdapterNode;
  }
}
