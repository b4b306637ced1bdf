import { raise } from '../../../types/raise.js';
import { BoundedText } from '../../exslt/bounded-text.js';
import { remember } from '../../format/remember.js';
import type { Search } from '../../regex/terms.js';
import type { Render3 } from '../render.js';
import { findSeparator } from './regexes.js';

interface Replacement {
  /** Texts, and the numbers of groups. */
  readonly parts: readonly (string | number)[];
  readonly usesGroups: boolean;
  /** The same in JavaScript's notation, if that can say it. */
  readonly native: string | undefined;
}

/** Beyond this length, the pieces that JavaScript's `replace` makes could outweigh the text many times. */
const MAX_NATIVE_LENGTH = 2 ** 20;

function replacementOf(parts: (string | number)[]): Replacement {
  const highest = parts.reduce<number>((most, part) => (typeof part === 'number' ? Math.max(most, part) : most), 0);
  const native = parts.map((part) =>
    typeof part === 'string' ? part.replaceAll('$', '$$$$') : part === 0 ? '$&' : `$${`${part}`.padStart(2, '0')}`,
  );
  return { parts, usesGroups: highest > 0, native: highest < 100 ? native.join('') : undefined };
}

/** F&O 3.1 §5.6.4. `groups` counts the whole match too. */
function parseReplacement(c: Render3, text: string, groups: number): Replacement {
  const parts: (string | number)[] = [];
  for (const [found, escaped, digits] of text.matchAll(/\\([$\\])|\$(\d+)|[^$\\]+|[^]/g)) {
    c.budget.allowItems(parts.length);
    if (digits !== undefined) {
      let length = 1;
      while (length < Math.min(digits.length, 99) && Number(digits.slice(0, length + 1)) < Math.max(groups, 10))
        length++;
      const group = Number(digits.slice(0, length));
      parts.push(group < groups ? group : '', digits.slice(length));
    } else if (found === '$' || found === '\\') {
      const reason = `has a "${found}" that starts neither a group such as $1 nor an escape. Write \\${found} for it`;
      raise('FORX0004', `The replacement "${text.slice(0, 60)}" ${reason}`);
    } else parts.push(escaped ?? found);
  }
  return replacementOf(parts.filter((part) => part !== ''));
}

/** By the number of groups, on which the meaning of `$12` depends. The first is for the flag `q`. */
const caches: Map<string, Replacement>[] = [];
const MAX_CACHED_GROUPS = 16;

function addReplacement(c: Render3, text: string, groups: number): Replacement {
  c.budget.spend(text.length);
  const parse = (copy: string): Replacement =>
    groups === 0 ? replacementOf([copy]) : parseReplacement(c, copy, groups);
  return groups > MAX_CACHED_GROUPS ? parse(text) : remember((caches[groups] ??= new Map()), text, parse);
}

function replaceEach(c: Render3, text: string, search: Search, { parts }: Replacement): string {
  const result = new BoundedText(c.budget);
  let copied = 0;
  for (; search.find(); copied = search.end) {
    result.add(text.slice(copied, search.start));
    for (const part of parts) result.add(typeof part === 'string' ? part : search.group(part));
  }
  result.add(text.slice(copied));
  return result.finish();
}

export function replaceMatches(c: Render3, text = '', pattern: string, by: string, flags = ''): string {
  const { budget } = c;
  const regex = findSeparator(c, pattern, flags);
  const groups = flags !== '' && flags.includes('q') ? 0 : regex.syntax.groups;
  const replacement = caches[groups]?.get(by) ?? addReplacement(c, by, groups);
  if (regex.rulesOut(budget, text)) return text;
  // No character of the text can turn into more than this many.
  const longest = text.length * (by.length + 1);
  if (replacement.native !== undefined && text.length < MAX_NATIVE_LENGTH && longest < budget.limits.outputBytes) {
    const native = regex.native(budget, text, replacement.usesGroups);
    if (native !== null) {
      const replaced = text.replace(native, replacement.native);
      budget.spend(replaced.length >> 6);
      return replaced;
    }
  }
  return replaceEach(c, text, regex.search(budget, text, replacement.usesGroups), replacement);
}
