import { DocumentInfo } from '../dom/document-info.js';
import type { StripTest, XNode } from '../dom/x-node.js';
import type { Budget } from '../errors/budget.js';
import { exceed, type ResolvedLimits } from '../errors/limits.js';
import type { ProxyHost } from '../proxy/proxy-node.js';
import type { AdapterFactory } from './adapter-factory.js';
import type { AdapterNode } from './adapter-node.js';
import { Ancestry } from './ancestry.js';
import type { Registry } from './registry.js';
import { Sequence } from './sequence.js';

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

/** What the nodes of one adapted document share. */
export class Adaptation implements ProxyHost {
  readonly registry: Registry;
  private documentInfo: DocumentInfo | undefined = undefined;
  private iterators: Map<object, Sequence> | undefined = undefined;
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

  admit(node: XNode & { depth: number }, count: number): void {
    const { budget, limits } = this;
    if ((budget.nodes += count) > limits.nodes) this.tooManyNodes(node);
    if (node.depth > limits.depth) this.refuse('depth', 'is nested too deeply', node);
    if (--budget.fuel < 0) budget.check();
  }

  tooManyNodes(node: XNode): never {
    this.refuse('nodes', 'makes too many nodes', node);
  }

  private refuse(limit: 'nodes' | 'depth', what: string, node: XNode): never {
    const path = node.modelPath() ?? '';
    const cure = 'hide what the view does not need with excludeProperties';
    exceed(limit, this.limits, `The model ${what} at ${path || 'its root'} (${cure})`, { path });
  }

  /** Whether an object is the value of `node` or of one of its ancestors. */
  encloses(node: AdapterNode, value: object): boolean {
    if (node.depth > SHALLOW) return this.enclosesFar(node, value);
    for (let above: AdapterNode | undefined = node; above !== undefined; above = above.parent) {
      if (above.original === value) return true;
    }
    return false;
  }

  /** Apart, so that `encloses` is small enough for the engine to inline. */
  private enclosesFar(node: AdapterNode, value: object): boolean {
    return (this.ancestry ??= new Ancestry()).includes(node, value);
  }

  /** An iterator can be read only once, so all places where it occurs share what it gave. */
  sequenceOf(iterable: Iterable<unknown>): Sequence {
    if (!('next' in Object(iterable))) return new Sequence(iterable);
    this.iterators ??= new Map();
    if (!this.iterators.has(iterable)) this.iterators.set(iterable, new Sequence(iterable));
    return this.iterators.get(iterable)!;
  }

  /** For a second document of the same value, in which iterators still show what they gave. */
  withStrip(strip: StripTest, budget: Budget): Adaptation {
    const adaptation = new Adaptation(this.factory, this.rules, budget, this.limits, strip);
    adaptation.iterators = this.iterators ??= new Map();
    return adaptation;
  }
}
