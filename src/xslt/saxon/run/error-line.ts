import { type SefNode, standardFunctionOf, visitAll } from '../sef.js';

const CALLABLE = new Set(['template', 'function', 'globalVariable', 'globalParam']);

/**
 * SaxonJS places what `fn:error` raises at the template rule that was running. Where that rule, with all that it
 * calls, has `fn:error` on one line only, that line is the place.
 */
export function lineOfErrorCall(sef: SefNode, reported: number): number {
  const visits = [...visitAll(sef)];
  // A message may have any code too, and its line is right.
  if (visits.some(({ node, line }) => node.N === 'message' && line === reported)) return reported;
  const callables = new Map<string | undefined, SefNode[]>();
  const reached = new Set<SefNode>();
  for (const { node } of visits) {
    if (CALLABLE.has(node.N)) callables.set(node.name, [...(callables.get(node.name) ?? []), node]);
    else if (node.N !== 'templateRule') continue;
    if ([...visitAll(node)].some(({ line }) => line === reported)) reached.add(node);
  }
  const lines = new Set<number>();
  for (const top of reached) {
    for (const { node, line } of visitAll(top)) {
      if (standardFunctionOf(node) === 'error') lines.add(line);
      for (const callee of callables.get(node.name) ?? []) reached.add(callee);
    }
  }
  return lines.size === 1 ? [...lines][0] : reported;
}
