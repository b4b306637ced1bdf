import { type Code, js, UNDEFINED } from '../code.js';
import type { FunctionBuilder } from '../function-builder.js';

/** Writes the code that handles one node. It is called only once, so that no code is duplicated. */
export type Visit = (node: Code) => void;

/**
 * A sequence of nodes whose code has not been written yet. Besides a loop, it offers any operation that it can do more
 * cheaply.
 */
export interface Candidates {
  loop(visit: Visit): void;
  /** The node, or `undefined`. */
  first?(): Code;
  item?(position: Code): Code;
  count?(): Code;
  list?(): Code;
}

export function loopOver(f: FunctionBuilder, nodes: Code, visit: (node: Code, index: Code, list: Code) => void): void {
  const list = f.constant(nodes, 'nodes');
  const i = f.name('i');
  f.block(js`for (let ${i} = 0; ${i} < ${list}.length; ${i}++)`, () =>
    visit(f.constant(js`${list}[${i}]`, 'node'), i, list),
  );
}

export function listed(f: FunctionBuilder, list: () => Code): Candidates {
  return { list, loop: (visit) => loopOver(f, list(), visit), first: () => js`${list()}[0]` };
}

/** One node or none. */
export function single(f: FunctionBuilder, first: () => Code): Candidates {
  return {
    first,
    list: () => f.call('nodeSetOf', first()),
    loop(visit) {
      const node = f.constant(first(), 'node');
      f.block(js`if (${node} !== undefined)`, () => visit(node));
    },
  };
}

export function collect(f: FunctionBuilder, loop: Candidates['loop']): Code {
  const nodes = f.constant(js`[]`, 'nodes');
  loop((node) => f.line(js`${nodes}.push(${node});`));
  return nodes;
}

export function listOf(f: FunctionBuilder, candidates: Candidates): Code {
  return candidates.list?.() ?? collect(f, candidates.loop);
}

export function firstOf(f: FunctionBuilder, candidates: Candidates): Code {
  if (candidates.first !== undefined) return candidates.first();
  const first = f.variable(UNDEFINED, 'first');
  f.breakable((leave) => candidates.loop((node) => f.line(js`${first} = ${node}; ${leave}`)));
  return first;
}

export function countOf(f: FunctionBuilder, candidates: Candidates): Code {
  if (candidates.count !== undefined) return candidates.count();
  if (candidates.list !== undefined) return js`${candidates.list()}.length`;
  const count = f.variable(0, 'count');
  candidates.loop(() => f.line(js`${count}++;`));
  return count;
}
