import type { Budget } from '../../../../errors/budget.js';

/** The patterns without alternatives that one with `(a|b)` stands for. */
function* expanded(budget: Budget, glob: string): Generator<string> {
  for (const pending = [glob]; pending.length > 0;) {
    const next = pending.pop()!;
    const group = /\(([^()]*)\)/.exec(next);
    budget.spend(1 + (next.length >> 3));
    if (group === null) yield* next.split('|');
    else {
      const [before, after] = [next.slice(0, group.index), next.slice(group.index + group[0].length)];
      for (const choice of group[1].split('|')) pending.push(before + choice + after);
    }
  }
}

function matchesPart(part: string, character: string): boolean {
  if (part.length <= 2) return part === '?' || part === character;
  const ranges = [...part.slice(1, -1).matchAll(/([^])(?:-([^]))?/gu)];
  return ranges.some(([, first, last = first]) => character >= first && character <= last);
}

/** Only the last `*` is ever tried again, so the time is at most the product of the lengths. */
function matchesPlain(parts: readonly string[], name: readonly string[]): boolean {
  let [part, star, resume] = [0, -1, 0];
  for (let at = 0; at < name.length;) {
    if (parts[part] === '*') [star, resume] = [++part, at];
    else if (part < parts.length && matchesPart(parts[part], name[at])) [part, at] = [part + 1, at + 1];
    else if (star < 0) return false;
    else [part, at] = [star, ++resume];
  }
  return parts.slice(part).every((rest) => rest === '*');
}

/** A pattern for the name of a file, with `*`, `?`, `[a-z]` and `(a|b)`. */
export function matchesGlob(budget: Budget, glob: string, name: string): boolean {
  for (const plain of expanded(budget, glob)) {
    if (matchesPlain(plain.match(/\[[^\]]+\]|[^]/gu) ?? [], [...name])) return true;
  }
  return false;
}
