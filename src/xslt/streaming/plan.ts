import type { AdapterNode } from '../../adapters/adapter-node.js';
import { labelOf } from '../../adapters/label.js';
import type { Segment } from '../../adapters/property-path.js';
import { BEAN, BY_POSITION, SHAPE } from '../../adapters/traits.js';
import type { XNode } from '../../dom/x-node.js';
import type { Loaded } from '../compiler/emit/linker.js';
import type { Linked } from '../compiler/emit/on-demand.js';
import { linkWaiting } from '../compiler/emit/waiting.js';
import type { Mode, Program, Template } from '../compiler/ir/program.js';
import { type ListUse, NeedOfList, useOfList } from '../compiler/optimise/walks/index.js';
import type { Job } from '../executable.js';
import type { Compiled } from '../runtime/compiled.js';
import { remember } from '../runtime/format/remember.js';
import { Feed } from './feed.js';

/** How the cursors of one render are read. */
export interface Plan {
  /** Those that are held as a whole, each with the reason if the stylesheet gives it. */
  readonly whole: Map<Feed, NeedOfList | undefined>;
  /** Those whose first item is needed before their loop. */
  readonly peeked: Feed[];
  /** Missing if no loop reads a cursor, in which case the usual code is used. */
  start?: Loaded;
}

/** Lists that are walked by their loop. The others are not in here, though they show a `Feed` too. */
const walked = new WeakSet<XNode>();
const isFed = (node: XNode): boolean => (node as AdapterNode).original instanceof Feed && walked.has(node);

const known = new WeakMap<Program, { uses: Map<string, ListUse | NeedOfList>; starts: Map<string, Loaded> }>();

function startOf(program: Program, { template, mode }: Job): Template | Mode | undefined {
  if (template !== undefined) return mode === undefined ? program.named.get(template) : undefined;
  const name = mode ?? '#default';
  if (program.entry === undefined) return program.modes.get(name.startsWith('#') ? '' : name);
  return program.startModes.get(name === '#unnamed' ? '' : name);
}

/** The element of a cursor, if it stands in one place that a path can name. */
function elementOf(feed: Feed, keys: readonly (Segment | undefined)[], source: XNode): AdapterNode | undefined {
  const [key] = keys;
  const root = source.kids()[0] as AdapterNode;
  const isNamed = typeof key === 'string' && labelOf(key).traits === 0 && (root.traits & SHAPE) === BEAN;
  const list = (isNamed ? root.childNamed(key) : root) as AdapterNode | undefined;
  return keys.length === 1 && list?.original === feed ? list : undefined;
}

export function planFor(
  feeds: ReadonlyMap<Feed, readonly (Segment | undefined)[]>,
  compiled: Compiled | undefined,
  job: Job,
): Plan {
  const plan: Plan = { whole: new Map([...feeds.keys()].map((feed) => [feed, undefined])), peeked: [] };
  const { program, options } = (compiled ?? {}) as Partial<Linked>;
  const start = program && !program.plain && startOf(program, job);
  if (!start) return plan;
  if (!known.has(program)) known.set(program, { uses: new Map(), starts: new Map() });
  const { uses, starts } = known.get(program)!;
  const walks = [];
  let names = '';
  for (const [feed, keys] of feeds) {
    const list = elementOf(feed, keys, job.source!);
    if (list === undefined) continue;
    const place = { root: job.source!.kids()[0].nameKey, property: keys[0] as string | undefined };
    const name = JSON.stringify([job.template, job.mode, place]);
    const use = uses.get(name) ?? remember(uses, name, () => useOfList(program, start, place));
    if (use instanceof NeedOfList) plan.whole.set(feed, use);
    // Where items can be left out, even the first child is found by making them all.
    else if (!use.peeks || list.traits & BY_POSITION) {
      plan.whole.delete(feed);
      if (use.peeks) plan.peeked.push(feed);
      walked.add(list);
      walks.push(...use.walks);
      names += name;
    }
  }
  if (walks.length === 0) return plan;
  const all = new Map(walks);
  plan.start = starts.get(names) ?? remember(starts, names, () => linkWaiting(program, options!, start, all, isFed));
  return plan;
}
