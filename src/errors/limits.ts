import { fail } from './fail.js';
import { heapSize } from './heap.js';
import type { ErrorDetails } from './xslt-view-error.js';

/** Bounds on one render. Each has a finite default, and `Infinity` turns one off. */
export interface Limits {
  /** Time for one render, without compiling. */
  timeMs?: number;
  /** Size of the output, and of any string made on the way. */
  outputBytes?: number;
  /** Nodes held of the model, with those of the temporary trees being built. The default follows the heap. */
  nodes?: number;
  /** Nesting of elements in a source, a model or a stylesheet. */
  depth?: number;
  /** Nesting of template and function calls. Tail calls do not count. */
  recursion?: number;
  /** Size of one parsed document. */
  inputBytes?: number;
  /** Text that the entities of one document expand to. */
  entityBytes?: number;
}

export type ResolvedLimits = Readonly<Required<Limits>>;

/**
 * A placeholder for the default of `nodes`. Only when a render has this many does `nodeLimit` look at the size of the
 * heap.
 */
const NODES_BY_HEAP = 2_000_001;
const HEAP_BYTES_PER_NODE = 256;

export const DEFAULT_LIMITS: ResolvedLimits = {
  timeMs: 30_000,
  outputBytes: 128 * 2 ** 20,
  nodes: NODES_BY_HEAP,
  depth: 10_000,
  recursion: 30_000,
  inputBytes: 128 * 2 ** 20,
  entityBytes: 10 * 2 ** 20,
};

export function resolveLimits(limits: Limits | undefined): ResolvedLimits {
  if (limits === undefined) return DEFAULT_LIMITS;
  if (typeof limits !== 'object' || limits === null) {
    fail('INVALID_ARGUMENT', 'limits must be an object, such as { timeMs: 1000 }');
  }
  const resolved = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(limits)) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      fail('INVALID_ARGUMENT', `There is no limit "${name}". The limits are ${Object.keys(resolved).join(', ')}`);
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value > 0)) fail('INVALID_ARGUMENT', `limits.${name} must be a number above 0`);
    resolved[name as keyof Limits] = value;
  }
  return resolved;
}

/**
 * The effective value of `limits.nodes`. It is never less than the stored value, so callers need it only for a count
 * above that.
 */
export function nodeLimit({ nodes }: ResolvedLimits): number {
  return nodes === NODES_BY_HEAP ? 2e6 + 1e5 * Math.ceil(heapSize() / HEAP_BYTES_PER_NODE / 1e5) : nodes;
}

/** `what` is a clause such as "The output is too large". */
export function exceed(name: keyof Limits, limits: ResolvedLimits, what: string, details?: ErrorDetails): never {
  fail('LIMIT_EXCEEDED', `${what}: limits.${name} is ${name === 'nodes' ? nodeLimit(limits) : limits[name]}`, details);
}

/** `what` is a clause such as "The render holds too much". */
export function exceedHeap(what: string, details?: ErrorDetails): never {
  const heap = `limits.nodes allows no more in a heap of ${Math.round(heapSize() / 2 ** 20)} MB`;
  fail('LIMIT_EXCEEDED', `${what}: ${heap}, which --max-old-space-size can enlarge`, details);
}
