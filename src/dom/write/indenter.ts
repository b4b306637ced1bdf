import { Markup } from './markup.js';
import type { NameMarkup } from './name-markup.js';

/** As in libxml2, deeper lines stay at this level, so that white space cannot grow with the square of the depth. */
const DEEPEST = 30;
const BREAKS = Array.from({ length: DEEPEST + 1 }, (_, depth) => new Markup('\n'.padEnd(2 * depth + 1)));

/**
 * Decides where `indent="yes"` adds white space: only in elements that hold no text. That is not known until an
 * element ends, so the breaks in an element in which text turns up are cut out at the end.
 */
export class Indenter {
  /** Where in the page each break starts and ends. */
  private readonly breaks: number[] = [];
  private readonly withdrawn: [start: number, end: number][] = [];
  /** For each open element, how many breaks there were when it started. */
  private readonly starts: number[] = [0];
  /** One more than the number of open elements. Popping would have the engine shrink and grow the array. */
  private depth = 1;
  /** The depth of the outermost open element that holds text. */
  private mixedAt = Infinity;
  private empty = true;

  constructor(private readonly html: boolean) {}

  /** Whether a break goes before the child that comes now. */
  breaksBefore(name: NameMarkup | undefined): boolean {
    if (this.html && name !== undefined && name.isInline) this.text();
    const first = this.empty && this.depth === 1;
    this.empty = false;
    return !first && this.mixedAt === Infinity;
  }

  opened(name: NameMarkup): void {
    this.starts[this.depth++] = this.breaks.length;
    this.empty = true;
    if (this.html && name.isPreformatted) this.text();
  }

  /** Whether a break goes before the end tag. */
  closed(): boolean {
    const breaks = !this.empty && this.mixedAt === Infinity;
    if (this.mixedAt === this.depth) this.mixedAt = Infinity;
    this.depth--;
    this.empty = false;
    return breaks;
  }

  text(): void {
    if (this.mixedAt !== Infinity) return;
    this.mixedAt = this.depth;
    const start = this.starts[this.depth - 1];
    while (this.breaks.length > start) this.withdrawn.push(this.breaks.splice(-2) as [number, number]);
  }

  /** The break to write at this place of the page. */
  breakAt(offset: number): Markup {
    const space = BREAKS[Math.min(this.depth - 1, DEEPEST)];
    this.breaks.push(offset, offset + space.text.length);
    return space;
  }

  /** Takes back the break that ends here, if one does. */
  withdrawBreak(offset: number): void {
    if (this.breaks.at(-1) === offset) this.withdrawn.push(this.breaks.splice(-2) as [number, number]);
  }

  withoutWithdrawn(page: string): string {
    if (this.withdrawn.length === 0) return page;
    const cuts = this.withdrawn.sort(([a], [b]) => a - b);
    return [...cuts, [page.length]].map(([start], i) => page.slice(i === 0 ? 0 : cuts[i - 1][1], start)).join('');
  }
}
