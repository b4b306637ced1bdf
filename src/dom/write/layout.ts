import type { Atom } from '../x-node.js';
import { DEEPEST, Indenter, spaceAt } from './indenter.js';
import type { MarkupWriter } from './markup-writer.js';
import { Markup } from './markup.js';

/** These stand in the text of a `Layout` before a start tag, an end tag and text. No page can hold them. */
export const OPENS = '\x01';
export const CLOSES = '\x02';
export const HAS_TEXT = '\x03';

/** The `withdrawsAt` of a step that withdraws nothing, and the `mixedAt` of one after which no open element has text. */
const NOWHERE = 1 << 29;

/** What a piece of markup does to an `Indenter` in one state. Depths and places are relative to that state. */
interface Step {
  readonly markup: Markup;
  /** The outermost element that had children before, and now turns out to hold text. */
  readonly withdrawsAt: number;
  /** As those of an `Indenter`. */
  readonly breaks: readonly number[];
  readonly deeper: number;
  readonly staysMixed: boolean;
  readonly mixedAt: number;
  readonly empty: boolean;
}

/**
 * Ready markup for `indent="yes"`. Its white space depends only on the depth and on which open elements hold text. So
 * an indenter is taken through it once for each such state, and from then on it is written whole, with its breaks.
 */
export class Layout {
  /** For a writer that does not indent. */
  readonly plain: Markup;
  readonly hasNoTags: boolean;
  /** How many of the elements that are open before it are closed in it. */
  readonly closes: number;
  /** By the number that `laidOut` gives to a state. */
  readonly steps: (Step | undefined)[] = [];
  private readonly parts: readonly string[];

  constructor(text: string) {
    // eslint-disable-next-line no-control-regex -- these are the three marks
    this.parts = text.split(/([\x01-\x03])/);
    this.plain = new Markup(this.parts.filter((_, i) => i % 2 === 0).join(''));
    let [depth, closes] = [0, 0];
    for (const part of this.parts) {
      if (part === OPENS) depth++;
      else if (part === CLOSES && --depth < -closes) closes++;
    }
    this.closes = closes;
    this.hasNoTags = !text.includes(OPENS) && !text.includes(CLOSES);
  }

  rehearse({ depth, mixedAt, empty }: Indenter, textFollows: boolean): Step {
    const parts = textFollows ? [...this.parts, HAS_TEXT] : this.parts;
    const trial = Object.assign(new Indenter(false), { depth, mixedAt, empty });
    let lowest = depth;
    let withdrawsAt = NOWHERE;
    // Here the place of a break is the number of its part.
    parts.forEach((part, i) => {
      if (part === HAS_TEXT) {
        if (trial.mixedAt === 0 && !trial.empty && trial.depth === lowest) withdrawsAt = lowest - depth;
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
      if (breaks.length < trial.end && trial.breaks[breaks.length] === i) {
        const level = trial.breaks[breaks.length + 1];
        breaks.push(text.length, level - depth);
        text += spaceAt(level).text;
      } else if (part !== OPENS && part !== CLOSES && part !== HAS_TEXT) text += part;
    });
    return {
      markup: new Markup(text),
      withdrawsAt,
      breaks,
      deeper: trial.depth - depth,
      staysMixed: mixedAt !== 0 && depth - mixedAt >= this.closes,
      mixedAt: trial.mixedAt === 0 ? NOWHERE : trial.mixedAt - depth,
      empty: trial.empty,
    };
  }
}

/** Moves the writer's indenter past a piece of markup, and gives what to write. `text` is what will follow it. */
export function laidOut(out: MarkupWriter, layout: Layout, text?: Atom): Markup {
  const { indenter } = out;
  if (indenter === undefined) return layout.plain;
  const { depth, mixedAt } = indenter;
  if (mixedAt !== 0 && layout.hasNoTags) return layout.plain;
  // As in `PageBuffer`, the concatenation tells V8 that this is a string.
  const textFollows = typeof text === 'string' ? ('' + text).length > 0 : text !== undefined;
  const { closes } = layout;
  const kind = mixedAt !== 0 ? 2 + Math.min(depth - mixedAt, closes) : indenter.empty ? 1 : 0;
  const state = 2 * (Math.min(depth, DEEPEST + closes + 2) * (closes + 3) + kind) + (textFollows ? 1 : 0);
  const step = (layout.steps[state] ??= layout.rehearse(indenter, textFollows));
  if (step.withdrawsAt !== NOWHERE) indenter.withdrawInside(depth + step.withdrawsAt);
  const { breaks } = step;
  if (breaks.length > 0) {
    const { end } = indenter;
    const offset = out.length;
    if (end + breaks.length > indenter.breaks.length) indenter.makeRoom(breaks.length);
    const list = indenter.breaks;
    for (let i = 0; i < breaks.length; i += 2) {
      list[end + i] = offset + breaks[i];
      list[end + i + 1] = depth + breaks[i + 1];
    }
    indenter.end = end + breaks.length;
  }
  indenter.depth = depth + step.deeper;
  if (!step.staysMixed) indenter.mixedAt = step.mixedAt === NOWHERE ? 0 : depth + step.mixedAt;
  indenter.empty = step.empty;
  return step.markup;
}
