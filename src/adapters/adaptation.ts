import { DocumentInfo } from '../dom/document-info.js';
import type { StripTest, XNode } from '../dom/x-node.js';
import type { Budget } from '../errors/budget.js';
import { exceed, exceedHeap, nodeLimit, type ResolvedLimits } from '../errors/limits.js';
import type { ProxyHost } from '../proxy/proxy-node.js';
import type { AdapterFactory } from './adapter-factory.js';
import type { AdapterNode } from './adapter-node.js';
import { Ancestry } from './ancestry.js';
import type { KeyListings } from './bean-properties.js';
import { type Cursors, cursorsOf } from './cursors.js';
import type { Registry } from './registry.js';
import type { Sequence } from './sequence.js';

/** How a factory shows values. */
export interface Rules {
  readonly nulls: 'nil' | 'omit' | 'text';
  readonly struts: boolean;
  /** Whether a spliced element takes the place of its property's element. */
  readonly splicesInPlace: boolean;
  readonly onWarning: ((text: string) => void) | undefined;
}

/** Up to this depth, a walk over the ancestors is the quickest way to find a cycle. */
const SHALLOW = 64;

const TOO_MANY = 'makes too many nodes';

function blame(node: XNode, what: string): [reason: string, details: { path: string }] {
  const path = node.modelPath() ?? '';
  const cure = 'hide what the view does not need with excludeProperties';
  return [`The model ${what} at ${path || 'its root'} (${cure})`, { path }];
}

/** What the nodes of one adapted document share. */
export class Adaptation implements ProxyHost {
  readonly registry: Registry;
  /** Whether a record has had so many keys that `recordSlot` should list no more: see `key-scans.ts`. */
  isCrowded = false;
  private documentInfo: DocumentInfo | undefined = undefined;
  private cursors: Cursors | undefined = undefined;
  private listings: KeyListings | undefined = undefined;
  private ancestry: Ancestry | undefined = undefined;

  constructor(
    readonly factory: AdapterFactory,
    readonly rules: Rules,
    readonly budget: Budget,
    readonly limits: ResolvedLimits,
    readonly strip: StripTest | undefined,
  ) {
    this.registry = factory.registry;
  }

  get info(): DocumentInfo {
    return (this.documentInfo ??= new DocumentInfo());
  }

  get keyListings(): KeyListings {
    return (this.listings ??= new WeakMap());
  }

  admit(node: XNode & { depth: number }, count: number): void {
    const { budget, limits } = this;
    if ((budget.nodes += count) > limits.nodes) this.allowNodes(node, budget.nodes);
    if (node.depth > limits.depth) exceed('depth', limits, ...blame(node, 'is nested too deeply'));
    if ((budget.fuel -= count || 1) < 0) this.check(node);
  }

  /** Call it before this many nodes are made, or values for them are kept. */
  allowNodes(node: XNode, count: number): void {
    const { limits } = this;
    if (count > limits.nodes && count > nodeLimit(limits)) exceed('nodes', limits, ...blame(node, TOO_MANY));
  }

  /** As `Budget.spend`, with an error that names the place in the model. */
  spend(node: XNode, steps: number): void {
    if ((this.budget.fuel -= steps) < 0) this.check(node);
  }

  private check(node: XNode): void {
    if (!this.budget.hasRoom()) exceedHeap(...blame(node, TOO_MANY));
  }

  /** Whether an object is the value of `node` or of one of its ancestors. */
  encloses(node: AdapterNode, value: object): boolean {
    if (node.depth > SHALLOW) return this.enclosesFar(node, value);
    for (let above: AdapterNode | undefined = node; above !== undefined; above = above.parent) {
      if (above.original === value) return true;
    }
    return false;
  }

  /** This is a separate function so that `encloses` stays small enough for V8 to inline. */
  private enclosesFar(node: AdapterNode, value: object): boolean {
    return (this.ancestry ??= new Ancestry()).includes(node, value);
  }

  sequenceOf(iterable: Iterable<unknown>): Sequence {
    return (this.cursors ??= cursorsOf(this.budget)).sequenceOf(iterable);
  }

  /** Makes the state for a second document of the same value. Iterators that were read still show the same members. */
  withStrip(strip: StripTest, budget: Budget): Adaptation {
    const adaptation = new Adaptation(this.factory, this.rules, budget, this.limits, strip);
    adaptation.cursors = this.cursors ??= cursorsOf(this.budget);
    return adaptation;
  }
}
