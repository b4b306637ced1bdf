import { fail } from '../errors/fail.js';
import { extendPath, parsePath, type Segment } from './property-path.js';

export interface PropertyFilters {
  /** Paths below the root, such as `user.name` or `orders[*].id`. Each keeps its ancestors and descendants. */
  includeProperties?: readonly string[];
  /** Paths that are hidden at any depth, or expressions that are tested against the whole path. An exclusion wins. */
  excludeProperties?: readonly (string | RegExp)[];
}

/** The state of the filters at one place in a model. */
export interface PropertyFilter {
  /** The state below a key: `null` if the key is hidden, and `undefined` if nothing below it is. */
  step(key: Segment): PropertyFilter | null | undefined;
  /** Whether every member of a list is sure to be shown. */
  keepsAllItems(): boolean;
}

/** The path in the model of a value that is shown as the root, or as the item at `index` of the root. */
export interface Origin {
  readonly path: string;
  readonly index?: number;
}

/** The keys that a path has yet to match; `undefined` matches any. */
type Rest = readonly (string | undefined)[];

function advance(paths: readonly Rest[], key: string | undefined): Rest[] {
  return paths.filter(([first]) => first === undefined || first === key).map((path) => path.slice(1));
}

const isMatched = (path: Rest): boolean => path.length === 0;

/** A state of an automaton that is built as it is used, so that a step costs one look-up however many paths there are. */
class PathState implements PropertyFilter {
  private readonly named: Set<string | undefined>;
  private readonly namesIndex: boolean;
  private readonly next = new Map<string | undefined, PathState | null | undefined>();
  /** The state below every index, where no path names one, once it is known. */
  private forItems: PathState | null | undefined | false = false;

  constructor(
    /** The lists of included paths that are not yet matched. A key must go on with one path of each. */
    private readonly includes: readonly (readonly Rest[])[],
    private readonly excludes: readonly Rest[],
    /** Exclusions whose first keys have matched. */
    private readonly begun: readonly Rest[] = [],
    private readonly states = new Map<string, PathState>(),
  ) {
    this.named = new Set([...includes.flat(), ...excludes, ...begun].map(([first]) => first));
    this.namesIndex = [...this.named].some((key) => /^\d+$/.test(key ?? ''));
  }

  step(segment: Segment): PathState | null | undefined {
    if (typeof segment === 'string' || this.namesIndex) return this.below(`${segment}`);
    return this.forItems === false ? (this.forItems = this.follow(undefined)) : this.forItems;
  }

  private below(text: string): PathState | null | undefined {
    const key = this.named.has(text) ? text : undefined;
    const known = this.next.get(key);
    if (known !== undefined || this.next.has(key)) return known;
    const state = this.follow(key);
    this.next.set(key, state);
    return state;
  }

  keepsAllItems(): boolean {
    return !this.namesIndex && this.step(0) !== null;
  }

  private follow(key: string | undefined): PathState | null | undefined {
    const begun = advance([...this.excludes, ...this.begun], key);
    const includes = this.includes.map((paths) => advance(paths, key)).filter((paths) => !paths.some(isMatched));
    if (begun.some(isMatched) || includes.some((paths) => paths.length === 0)) return null;
    if (includes.length + this.excludes.length === 0) return undefined;
    const id = JSON.stringify([includes, begun]);
    if (!this.states.has(id)) this.states.set(id, new PathState(includes, this.excludes, begun, this.states));
    return this.states.get(id);
  }
}

/** Regular expressions need the path as text, so with them each place has a state of its own. */
class PatternState implements PropertyFilter {
  private path: string | undefined = undefined;

  constructor(
    private readonly hides: (path: string) => boolean,
    private readonly paths: PropertyFilter | undefined,
    private readonly above = '',
    private readonly key?: Segment,
  ) {}

  step(key: Segment): PatternState | null {
    const paths = this.paths?.step(key);
    if (paths === null) return null;
    // Searching a string makes V8 flatten it. The path that is kept is never searched, so it can share its start with
    // the paths above it.
    this.path ??= this.key === undefined ? '' : extendPath(this.above, this.key);
    return this.hides(extendPath(this.path, key)) ? null : new PatternState(this.hides, paths, this.path, key);
  }

  keepsAllItems(): boolean {
    return false;
  }
}

function listed<T>(name: string, list: readonly T[], what: string, accepts: (item: T) => boolean): readonly T[] {
  if (!Array.isArray(list) || !list.every(accepts)) fail('INVALID_ARGUMENT', `${name} must be an array of ${what}`);
  return list;
}

const isPath = (item: unknown): item is string => typeof item === 'string';
const isPattern = (item: unknown): item is RegExp => Object.prototype.toString.call(item) === '[object RegExp]';

/** What is left of the exclusions that began above an origin. A value that was asked for by name is never hidden. */
function begunAbove({ path, index }: Origin, excludes: readonly Rest[]): Rest[] {
  let begun: Rest[] = [];
  for (const key of parsePath(path)) begun = advance([...excludes, ...begun], key).filter((rest) => !isMatched(rest));
  return index === undefined ? begun : begun.map((rest) => [`${index}`, ...rest]);
}

/** Tests a path as it is shown, and as the model has it. */
function patternTest(patterns: readonly RegExp[], origins: readonly Origin[]): (path: string) => boolean {
  // Unlike `test`, `search` keeps no state in an expression with the `g` flag.
  const matches = (path: string, among: readonly RegExp[]): boolean => among.some((each) => path.search(each) >= 0);
  const inModel = origins.map(({ path: origin, index }) => {
    const shown = index === undefined ? '' : `[${index}]`;
    const below = patterns.filter((pattern) => !matches(origin, [pattern]));
    return (path: string) =>
      path.startsWith(shown) && matches(origin + path.slice(shown.length).replace(/^(?=[^.[])/, '.'), below);
  });
  return (path) => matches(path, patterns) || inModel.some((test) => test(path));
}

/** The state at the root for filters that all apply. */
export function compileFilters(
  filters: readonly PropertyFilters[],
  origins: readonly Origin[] = [],
): PropertyFilter | undefined {
  const includes = filters.flatMap(({ includeProperties: paths }) =>
    paths === undefined ? [] : [listed('includeProperties', paths, 'paths', isPath).map(parsePath)],
  );
  const excludes = filters.flatMap(({ excludeProperties = [] }) =>
    listed('excludeProperties', excludeProperties, 'paths and RegExps', (item) => isPath(item) || isPattern(item)),
  );
  const paths = excludes.filter(isPath).map(parsePath);
  const begun = origins.flatMap((origin) => begunAbove(origin, paths));
  const state = includes.length + paths.length > 0 ? new PathState(includes, paths, begun) : undefined;
  return paths.length < excludes.length
    ? new PatternState(patternTest(excludes.filter(isPattern), origins), state)
    : state;
}
