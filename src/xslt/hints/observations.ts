import { AdapterNode } from '../../adapters/adapter-node.js';
import { nextBelow } from '../../dom/descendants.js';
import { ELEMENT } from '../../dom/node-kind.js';
import type { XNode } from '../../dom/x-node.js';
import type { Step } from '../compiler/ir/expression.js';
import type { Mode } from '../compiler/ir/program.js';
import { childNamesOf } from './names.js';

/** A step that finds nothing has the names of this many of its origins noted. */
const SAMPLES = 20;

/** A step with a name, where it stands in a stylesheet. */
export interface NamedStep {
  readonly axis: Step['axis'];
  readonly key: string;
  readonly source: XNode;
}

function namesFrom(node: XNode, { axis, key }: NamedStep): string[] {
  if (axis !== 'descendant') return axis === 'child' ? childNamesOf(node) : node.attrs().map((each) => each.nameKey);
  const names = new Set<string>();
  for (let below = nextBelow(node, node); below !== undefined && !names.has(key); below = nextBelow(below, node)) {
    if (below.kind === ELEMENT) names.add(below.nameKey);
  }
  return [...names];
}

/** What one render has come across. Generated code calls these methods. */
export class Observations {
  /** The keys of the names that something was found for. */
  readonly found = new Set<string>();
  readonly misses = new Map<NamedStep, { count: number; readonly present: Set<string> }>();
  /** The keys of the nodes that templates were applied to. */
  readonly applied = new Map<Mode, Set<string>>();
  /** The tests that were true for the element of `false`. */
  readonly falseTests = new Set<NamedStep>();

  constructor(private readonly source: XNode) {}

  step(step: NamedStep, from: XNode): void {
    const { axis, key } = step;
    if (this.found.has(key) || !this.isInput(from)) return;
    const miss = this.misses.get(step) ?? { count: 0, present: new Set<string>() };
    if (miss.count++ < SAMPLES) for (const name of namesFrom(from, step)) miss.present.add(name);
    this.misses.set(step, miss);
    // Once the samples are used up, a search for descendants is not watched, so its name is assumed to match.
    const isThere = (): unknown =>
      axis === 'child' ? from.childNamed(key) : axis === 'descendant' || from.attributeNamed(key);
    if (miss.present.has(key) || (miss.count > SAMPLES && isThere())) this.found.add(key);
  }

  rules(mode: Mode, item: Partial<XNode> | undefined): void {
    if (item?.nameKey === undefined || !this.isInput(item as XNode)) return;
    if (!this.applied.has(mode)) this.applied.set(mode, new Set());
    this.applied.get(mode)!.add(item.nameKey);
    this.found.add(item.nameKey);
  }

  test(step: NamedStep, node: XNode | undefined): boolean {
    if (node instanceof AdapterNode && node.original === false) this.falseTests.add(step);
    return node !== undefined;
  }

  /**
   * The author knows what is in the trees that a stylesheet builds or reads for itself, so only the input is watched.
   */
  private isInput(node: XNode): boolean {
    return node instanceof AdapterNode || node.rootNode() === this.source;
  }
}
