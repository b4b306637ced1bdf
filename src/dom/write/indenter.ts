import { Markup } from './markup.js';
import type { NameMarkup } from './name-markup.js';

/** As in libxml2, deeper lines stay at this level, so that white space cannot grow with the square of the depth. */
export const DEEPEST = 30;
/** A line break is stored as one number: its offset in the page times this constant, plus its level. */
export const WIDTHS = DEEPEST + 2;
const BREAKS = Array.from({ length: DEEPEST + 1 }, (_, depth) => new Markup('\n'.padEnd(2 * depth + 1)));

export const spaceOfBreak = (made: number): Markup => BREAKS[made % WIDTHS];
const startOf = (made: number): number => Math.floor(made / WIDTHS);
const endOf = (made: number): number => startOf(made) + spaceOfBreak(made).length;

/**
 * Decides where `indent="yes"` adds white space: only in elements that hold no text. That is not known until an
 * element ends, so the breaks in an element in which text turns up are cut out at the end.
 */
export class Indenter {
  /** The line breaks that have not been withdrawn, encoded as `WIDTHS` describes. */
  readonly breaks: number[] = [];
  private readonly withdrawn: number[] = [];
  /** For each open element, how many breaks there were when it started. */
  readonly starts: number[] = [0];
  /**
   * One more than the number of open elements. The arrays are not popped, since V8 would keep shrinking and growing
   * them.
   */
  depth = 1;
  /** The depth of the outermost open element that holds text, or 0. */
  mixedAt = 0;
  empty = true;

  constructor(private readonly html: boolean) {}

  /** Whether a break goes before the child that comes now. */
  breaksBefore(name: NameMarkup | undefined): boolean {
    if (this.html && name !== undefined && name.isInline) this.text();
    const first = this.empty && this.depth === 1;
    this.empty = false;
    return !first && this.mixedAt === 0;
  }

  opened(name: NameMarkup | undefined): void {
    this.starts[this.depth++] = this.breaks.length;
    this.empty = true;
    if (this.html && name?.isPreformatted) this.text();
  }

  /** Whether a break goes before the end tag. */
  closed(): boolean {
    const breaks = !this.empty && this.mixedAt === 0;
    if (this.mixedAt === this.depth) this.mixedAt = 0;
    this.depth--;
    this.empty = false;
    return breaks;
  }

  text(): void {
    if (this.mixedAt !== 0) return;
    this.mixedAt = this.depth;
    this.withdrawFrom(this.starts[this.depth - 1]);
  }

  /** Takes back all breaks but the first `count`. */
  withdrawFrom(count: number): void {
    while (this.breaks.length > count) this.withdrawn.push(this.breaks.pop()!);
  }

  /** The break to write at this place of the page. */
  breakAt(offset: number): Markup {
    const level = Math.min(this.depth - 1, DEEPEST);
    this.breaks.push(offset * WIDTHS + level);
    return BREAKS[level];
  }

  /** Takes back the break that ends here, if one does. */
  withdrawBreak(offset: number): void {
    const { length } = this.breaks;
    if (length > 0 && endOf(this.breaks[length - 1]) === offset) this.withdrawFrom(length - 1);
  }

  /** As `withoutWithdrawn`, for a part of the page that is sent. Its breaks can no longer be taken back. */
  release(part: string): string {
    part = this.withoutWithdrawn(part);
    this.breaks.length = this.withdrawn.length = 0;
    this.starts.fill(0);
    return part;
  }

  withoutWithdrawn(page: string): string {
    if (this.withdrawn.length === 0) return page;
    const cuts = this.withdrawn.sort((a, b) => a - b);
    return [...cuts.map(startOf), page.length]
      .map((end, i) => page.slice(i === 0 ? 0 : endOf(cuts[i - 1]), end))
      .join('');
  }
}
