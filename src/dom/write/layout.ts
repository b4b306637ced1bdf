import type { Atom } from '../x-node.js';
import { DEEPEST, Indenter, spaceOfBreak, WIDTHS } from './indenter.js';
import type { MarkupWriter } from './markup-writer.js';
import { Markup } from './markup.js';

/** These stand in the text of a `Layout` before a start tag, an end tag and text. No page can hold them. */
export const OPENS = '\x01';
export const CLOSES = '\x02';
export const HAS_TEXT = '\x03';

/** The `mixedAt` of a step after which no open element holds text. */
const UNMIXED = 1 << 29;

/** What a piece of markup does to an `Indenter` in one state. Depths, counts and places are relative to that state. */
interface Step {
  readonly markup: Markup;
  /** The outermost element that was open before, and now turns out to hold text. */
  readonly withdrawsAt: number | undefined;
  readonly breaks: readonly number[];
  /** The `starts` of the elements that it leaves open. */
  readonly starts: readonly number[];
  readonly deeper: number;
  /** Missing if it stays as it is. */
  readonly mixedAt: number | undefined;
  readonly empty: boolean;
}

/**
 * Ready markup for `indent="yes"`. Its white space depends only on the depth and on which open elements hold text. So
 * the indenter is taken through it once for each such state, and from then on it is written whole, with its breaks.
 */
export class Layout {
  /** For a writer that does not indent. */
  readonly plain: Markup;
  private readonly parts: readonly string[];
  /** How many of the elements that are open before it are closed in it. */
  private readonly closes: number;
  private readonly steps: (Step | undefined)[] = [];

  constructor(text: string) {
    // eslint-disable-next-line no-control-regex -- these are the three marks
    this.parts = text.split(/([\x01-\x03])/);
    this.plain = new Markup(this.parts.filter((_, i) => i % 2 === 0).join(''));
    let [depth, closes] = [0, 0];
    for (const part of this.parts) {
      if (part === OPENS) depth++;
      else if (part === CLOSES) closes = Math.max(closes, -(--depth));
    }
    this.closes = closes;
  }

  /** Moves the indenter past this markup, which comes at `offset`, and gives what to write. */
  pass(indenter: Indenter, offset: number, textFollows: boolean): Markup {
    const { closes } = this;
    const { depth, mixedAt, breaks, starts } = indenter;
    const kind = mixedAt !== 0 ? 2 + Math.min(depth - mixedAt, closes) : indenter.empty ? 1 : 0;
    const state = 2 * (Math.min(depth, DEEPEST + closes + 2) * (closes + 3) + kind) + (textFollows ? 1 : 0);
    const step = (this.steps[state] ??= this.rehearse(indenter, textFollows));
    if (step.withdrawsAt !== undefined) indenter.withdrawFrom(starts[depth + step.withdrawsAt - 1]);
    const end = depth + step.deeper;
    for (let i = 0, first = end - step.starts.length; i < step.starts.length; i++) {
      starts[first + i] = breaks.length + step.starts[i];
    }
    for (let i = 0; i < step.breaks.length; i++) breaks.push(offset * WIDTHS + step.breaks[i]);
    indenter.depth = end;
    if (step.mixedAt !== undefined) indenter.mixedAt = step.mixedAt === UNMIXED ? 0 : depth + step.mixedAt;
    indenter.empty = step.empty;
    return step.markup;
  }

  private rehearse({ depth, mixedAt, empty }: Indenter, textFollows: boolean): Step {
    const parts = textFollows ? [...this.parts, HAS_TEXT] : this.parts;
    const trial = Object.assign(new Indenter(false), { depth, mixedAt, empty });
    for (let i = Math.max(depth - this.closes - 1, 0); i < depth; i++) trial.starts[i] = 0;
    let lowest = depth;
    let withdrawsAt: number | undefined;
    // Here the place of a break is the number of its part.
    parts.forEach((part, i) => {
      if (part === HAS_TEXT) {
        if (trial.mixedAt === 0 && trial.depth === lowest) withdrawsAt = lowest - depth;
        trial.text();
      } else if (part === OPENS) {
        if (trial.breaksBefore(undefined)) trial.breakAt(i);
        trial.opened(undefined);
      } else if (part === CLOSES) {
        if (trial.closed()) trial.breakAt(i);
        lowest = Math.min(lowest, trial.depth);
      }
    });
    const breaks: number[] = [];
    let text = '';
    parts.forEach((part, i) => {
      const made = trial.breaks[breaks.length];
      if (Math.floor(made / WIDTHS) === i) {
        breaks.push(text.length * WIDTHS + (made % WIDTHS));
        text += spaceOfBreak(made).text;
      } else if (part !== OPENS && part !== CLOSES && part !== HAS_TEXT) text += part;
    });
    const staysMixed = mixedAt !== 0 && depth - mixedAt >= this.closes;
    return {
      markup: new Markup(text),
      withdrawsAt,
      breaks,
      starts: trial.starts.slice(lowest, trial.depth),
      deeper: trial.depth - depth,
      mixedAt: staysMixed ? undefined : trial.mixedAt === 0 ? UNMIXED : trial.mixedAt - depth,
      empty: trial.empty,
    };
  }
}

/** The markup to write now, with its indentation. `text` is what will follow it. */
export function laidOut(out: MarkupWriter, layout: Layout, text?: Atom): Markup {
  const { indenter } = out;
  return indenter === undefined ? layout.plain : layout.pass(indenter, out.length, text !== undefined && text !== '');
}
