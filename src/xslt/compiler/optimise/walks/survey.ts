import type { XNode } from '../../../../dom/x-node.js';
import type { Expression, Step } from '../../ir/expression.js';
import type { Mode, Template } from '../../ir/program.js';
import type { ListPlace } from './regions.js';

/** What is known at a place in a stylesheet. */
export interface Frame {
  /** The regions of the context item and of the current one. */
  readonly node: number;
  readonly current: number;
  /** The template that runs. */
  readonly owner?: Template;
  /** False while a value is computed, or while a result other than the page is written. */
  readonly canWait: boolean;
  /** Where the rules begin that `xsl:next-match` and `xsl:apply-imports` may choose. */
  readonly onward?: { readonly mode: Mode; readonly from: number };
}

/** The loop that reads a list item by item. */
export interface Walk {
  /** The step of its selection that goes from the list to the items. */
  readonly step: Step;
  readonly owner: Template;
  readonly source: XNode;
}

/** Ends a survey: the stylesheet may need the whole list. `reason` is a clause that says why. */
export class NeedOfList {
  constructor(
    readonly source: XNode,
    readonly reason: string,
  ) {}
}

/** What has been learnt by following a stylesheet, with regions in the place of values. */
export class Survey {
  /** By the selection of the loop. Of several, one runs at most. */
  readonly walks = new Map<Expression, Walk>();
  /** Whether the list is asked for one child, such as its first item. */
  peeks = false;
  /** Whether this round has learnt something new, so that another round is needed. */
  hasGrown = false;
  /** For each template and focus that this round has met: how often a run of it walks the list. */
  runs = new Map<object, Map<string, number | 'running' | 'recursive'>>();
  private readonly held = new Map<unknown, number>();

  /** `source` is the instruction at hand. */
  constructor(
    readonly place: ListPlace,
    public source: XNode,
  ) {}

  /** All that was ever put into a holder, such as a variable. */
  in(holder: unknown): number {
    return this.held.get(holder) ?? 0;
  }

  put(holder: unknown, regions: number): number {
    const all = this.in(holder) | regions;
    if (all !== this.in(holder)) this.hasGrown = true;
    this.held.set(holder, all);
    return all;
  }

  needsList(reason: string): never {
    throw new NeedOfList(this.source, reason);
  }

  /** Follows `subject` once in a round for each `key`, and gives how often it walks the list. */
  once(subject: object, key: string, follow: () => number): number {
    let runs = this.runs.get(subject);
    if (runs === undefined) this.runs.set(subject, (runs = new Map()));
    const known = runs.get(key);
    if (typeof known === 'number') return known;
    runs.set(key, known === undefined ? 'running' : 'recursive');
    if (known !== undefined) return 0;
    const { source } = this;
    const walks = follow();
    if (walks > 0 && runs.get(key) === 'recursive') this.needsList(AGAIN);
    runs.set(key, walks);
    this.source = source;
    return walks;
  }
}

export const AGAIN = 'it may be gone through more than once';

export const onItem = (frame: Frame, node: number): Frame => ({ ...frame, node, current: node });
