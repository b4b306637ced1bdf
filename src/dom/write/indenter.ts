import { Markup } from './markup.js';
import type { NameMarkup } from './name-markup.js';

/** As in libxml2, deeper lines stay at this level, so that white space cannot grow with the square of the depth. */
export const DEEPEST = 30;
const BREAKS = Array.from({ length: DEEPEST + 1 }, (_, depth) => new Markup('\n'.padEnd(2 * depth + 1)));

/** The break between the children of an element. At the top of the page the depth is 1. */
export const spaceAt = (depth: number): Markup => BREAKS[Math.min(depth - 1, DEEPEST)];

const NO_BREAKS = new Uint32Array(0);
const LONGEST_SPARE = 1 << 18;
/** The list of the last page, for the next to write over. Growing one takes as long as filling it. */
let spare = NO_BREAKS;

/**
 * Decides where `indent="yes"` adds white space: only in elements that hold no text. That is not known until an
 * element ends, so the breaks in an element in which text turns up are cut out at the end.
 */
export class Indenter {
  /** Two numbers for each break that stands so far, up to `end`: its place in the page, and its depth. */
  breaks = NO_BREAKS;
  end = 0;
  private readonly withdrawn: [start: number, end: number][] = [];
  /** One more than the number of open elements. */
  depth = 1;
  /** The depth of the outermost open element that holds text, or 0. */
  mixedAt = 0;
  /** Whether the open element has no child yet. */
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
    this.depth++;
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
    if (!this.empty) this.withdrawInside(this.depth);
  }

  /** The break to write at this place of the page. */
  breakAt(offset: number): Markup {
    if (this.end === this.breaks.length) this.makeRoom(2);
    this.breaks[this.end++] = offset;
    this.breaks[this.end++] = this.depth;
    return spaceAt(this.depth);
  }

  makeRoom(count: number): void {
    const { breaks } = this;
    const needed = this.end + count;
    this.breaks = spare.length >= needed ? spare : new Uint32Array(4 * needed);
    spare = NO_BREAKS;
    this.breaks.set(breaks.subarray(0, this.end));
  }

  /** Takes back the breaks in the open element of this depth. The one before its start tag is less deep. */
  withdrawInside(depth: number): void {
    while (this.end > 0 && this.breaks[this.end - 1] >= depth) this.withdrawn.push(this.spanOf((this.end -= 2)));
  }

  /** Takes back the break that ends here, if one does. */
  withdrawBreak(offset: number): void {
    if (this.end > 0 && this.spanOf(this.end - 2)[1] === offset) this.withdrawn.push(this.spanOf((this.end -= 2)));
  }

  /** The page, or the part of it that is sent now, as it is to be. Its breaks can no longer be taken back. */
  withoutWithdrawn(page: string): string {
    if (this.breaks.length <= LONGEST_SPARE) spare = this.breaks;
    [this.breaks, this.end] = [NO_BREAKS, 0];
    if (this.withdrawn.length === 0) return page;
    const cuts = this.withdrawn.splice(0).sort(([a], [b]) => a - b);
    return [...cuts, [page.length]].map(([start], i) => page.slice(i === 0 ? 0 : cuts[i - 1][1], start)).join('');
  }

  private spanOf(i: number): [start: number, end: number] {
    return [this.breaks[i], this.breaks[i] + spaceAt(this.breaks[i + 1]).length];
  }
}
