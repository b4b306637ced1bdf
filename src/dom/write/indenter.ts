import type { QName } from '../qname.js';

/** Elements around which white space shows in a browser, or in which it does. */
const INLINE =
  /^(?:a|abbr|acronym|audio|b|bd[io]|big|br|button|canvas|cite|code|data|del|dfn|em|font|i|iframe|img|input|ins|kbd|label|mark|meter|object|output|picture|progress|q|s|samp|select|small|span|strike|strong|su[bp]|svg|textarea|time|tt|u|var|video|wbr)$/i;
const PREFORMATTED = /^(?:pre|script|style)$/i;

/** As in libxml2, deeper lines stay at this level, so that white space cannot grow with the square of the depth. */
const DEEPEST = 30;
const BREAKS = Array.from({ length: DEEPEST + 1 }, (_, depth) => '\n'.padEnd(2 * depth + 1));

/**
 * Decides where `indent="yes"` adds white space: only in elements that hold no text. That is not known until an
 * element ends, so each line break is a chunk of its own, and is emptied if text turns up.
 */
export class Indenter {
  /** Where in `chunks` the breaks are. */
  private readonly breaks: number[] = [];
  /** For each open element, how many breaks there were when it started. */
  private readonly starts: number[] = [0];
  /** The depth of the outermost open element that holds text. */
  private mixedAt = Infinity;
  private empty = true;

  constructor(
    private readonly chunks: string[],
    private readonly html: boolean,
  ) {}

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
    while (this.breaks.length > start) this.chunks[this.breaks.pop()!] = '';
  }

  /** Returns the length of the break. */
  addBreak(): number {
    const space = BREAKS[Math.min(this.starts.length - 1, DEEPEST)];
    this.breaks.push(this.chunks.push(space) - 1);
    return space.length;
  }
}
