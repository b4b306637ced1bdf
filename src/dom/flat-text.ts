import type { Budget } from '../errors/budget.js';

/*
 * Adding strings up, as `+=` and `replace` do, makes a chain that takes 32 bytes or more for each piece until it is
 * read. Input can have a piece for every other character, so these join a few thousand at a time.
 */
const BATCH = 4096;

export class Pieces {
  private joined = '';
  private readonly batch: string[] = [];

  add(piece: string): void {
    if (piece !== '' && this.batch.push(piece) === BATCH) this.joined += this.batch.splice(0).join('');
  }

  text(): string {
    return this.joined + this.batch.join('');
  }
}

/** `pattern` matches single characters, or a carriage return with its line feed. */
export function replaceFlat(text: string, pattern: RegExp, replacement: string): string {
  let replaced = '';
  for (let start = 0, end; start < text.length; start = end) {
    end = start + 4 * BATCH;
    if (text.charCodeAt(end - 1) === 13 && text.charCodeAt(end) === 10) end++;
    replaced += text.slice(start, end).split(pattern).join(replacement);
  }
  return replaced;
}

/**
 * `replace` for a pattern with the flag `g` that may match millions of times, but never matches nothing. With a
 * budget, it stops as soon as the result is known to be too long.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (found: string, at: number) => string,
  budget?: Budget,
): string {
  pattern.lastIndex = 0;
  let found = pattern.exec(text);
  if (found === null) return text;
  const pieces = new Pieces();
  let done = 0;
  for (let { length } = text; found !== null; found = pattern.exec(text)) {
    const replacement = replace(found[0], found.index);
    budget?.allowLength((length += replacement.length - found[0].length));
    budget?.spend(1);
    pieces.add(text.slice(done, found.index));
    pieces.add(replacement);
    done = pattern.lastIndex;
  }
  return pieces.text() + text.slice(done);
}

/** Maps a text in slices that keep surrogate pairs whole. `change` should give flat strings. */
export function inSlices(text: string, change: (slice: string, lengthSoFar: number) => string): string {
  let changed = '';
  for (let start = 0, end; start < text.length; start = end) {
    end = start + 16 * BATCH;
    if (text.codePointAt(end - 1)! > 0xffff) end++;
    changed += change(text.slice(start, end), changed.length);
  }
  return changed;
}

/** Searching a string makes V8 join its pieces into one flat string. */
export function flattened(text: string): string {
  /^/.test(text);
  return text;
}
