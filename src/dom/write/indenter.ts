import type { QName } from '../qname.js';
import { Markup } from './markup.js';

/** Elements around which white space shows in a browser, or in which it does. */
const INLINE =
  /^(?:a|abbr|acronym|audio|b|bd[io]|big|br|button|canvas|cite|code|data|del|dfn|em|font|i|iframe|img|input|ins|kbd|label|mark|meter|object|output|picture|progress|q|s|samp|select|small|span|strike|strong|su[bp]|svg|textarea|time|tt|u|var|video|wbr)$/i;
const PREFORMATTED = /^(?:pre|script|style)$/i;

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
  /** The depth of the outermost open element that holds text. */
  private mixedAt = Infinity;
  private empty = true;

  constructor(private readonly html: boolean) {}

  /** Whether a break goes before the child that comes now. */
  breaksBefore(name: QName | undefined): boolean {
    if (this.html && name !== undefined && (name.uri !== '' || INLINE.test(name.local))) this.text();
    const first = this.empty && this.starts.length === 1;
    this.empty = false;
    return !first && this.mixedAt === Infinity;
  }

  opened(name: QName): void {
    this.starts.push(this.breaks.length);
    this.empty = true;
    if (this.html && PREFORMATTED.test(name.local)) this.text();
  }

  /** Whether a break goes before the end tag. */
  closed(): boolean {
    const breaks = !this.empty && this.mixedAt === Infinity;
    if (this.mixedAt === this.starts.length) this.mixedAt = Infinity;
    this.starts.pop();
    this.empty = false;
    return breaks;
  }

  text(): void {
    if (this.mixedAt !== Infinity) return;
    this.mixedAt = this.starts.length;
    const start = this.starts[this.starts.length - 1];
    while (this.breaks.length > start) this.withdrawn.push(this.breaks.splice(-2) as [number, number]);
  }

  /** The break to write at this place of the page. */
  breakAt(offset: number): Markup {
    const space = BREAKS[Math.min(this.starts.length - 1, DEEPEST)];
    this.breaks.push(offset, offset + space.text.length);
    return space;
  }

  withoutWithdrawn(page: string): string {
    if (this.withdrawn.length === 0) return page;
    const cuts = this.withdrawn.sort(([a], [b]) => a - b);
    return [...cuts, [page.length]].map(([start], i) => page.slice(i === 0 ? 0 : cuts[i - 1][1], start)).join('');
  }
}
