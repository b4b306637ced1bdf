import { describe, expect, it } from 'vitest';
import { randomSubject, randomXPathRegex } from '../../scripts/fuzz/regexps.js';
import { Random } from '../../scripts/random.js';
import { Budget } from '../../src/errors/budget.js';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';
import { NativeSearch } from '../../src/xslt/runtime/regex/xpath/native-search.js';
import { Regex } from '../../src/xslt/runtime/regex/xpath/regex.js';
import { worstCase } from '../../src/xslt/runtime/regex/xpath/worst-case.js';

const budget = new Budget(DEFAULT_LIMITS);
const compile = (pattern, flags = '') => new Regex(pattern, flags, (reason) => expect.fail(`${pattern} ${reason}`));

function allMatches(search, groups) {
  const found = [];
  while (search.find()) found.push([search.start, ...Array.from({ length: groups }, (_, i) => search.group(i))]);
  return found;
}

describe("the host's engine and the matcher", () => {
  it('find the same matches and groups', () => {
    const random = new Random(1);
    let compared = 0;
    for (let i = 0; i < 600; i++) {
      const regex = compile(randomXPathRegex(random), random.pick('', '', 'i', 'm', 'sm'));
      for (const text of random.list(4, 4, () => randomSubject(random))) {
        for (const withGroups of [false, true]) {
          const native = regex.native(budget, text, withGroups);
          if (native === null) continue;
          const groups = withGroups ? regex.syntax.groups : 1;
          expect(allMatches(new NativeSearch(native, text), groups), JSON.stringify([regex.pattern, text])).toEqual(
            allMatches(regex.matcher(budget, text), groups),
          );
          compared++;
        }
      }
    }
    expect(compared).toBeGreaterThan(2500);
  });
});

describe('the worst case of a pattern', () => {
  it.each([
    ['\\s+', 1e6],
    [',\\s*', 1e6],
    ['[^a-z0-9]+', 1e6],
    ['^\\d+(\\.\\d+)*$', 1000],
    ['^\\s+|\\s+$', 1000],
    ['^(.*)/([^/]*)$', 1000],
    ['^[a-z0-9]+(-[a-z0-9]+)*@[a-z]+(\\.[a-z]+)+$', 100],
    ['^"([^"\\\\]|\\\\.)*"$', 10_000],
    ['^(\\d{4})-(\\d\\d)-(\\d\\d)$', 1e6],
  ])("lets the host's engine run %s on %i characters", (pattern, length) => {
    expect(compile(pattern).native(budget, 'x'.repeat(length), false)).toBeInstanceOf(RegExp);
  });

  it.each([
    ['(a+)+$', 40],
    ['^(a|a)*$', 40],
    ['^(a|ab|b)*$', 80],
    ['^(\\w+\\s?)*$', 40],
    ['^(a?){30}a{30}$', 30],
    ['(|){40}b', 0],
    ['(){999999999}', 0],
    ['.*.*.*.*x', 500],
    ['\\s+$', 1e5],
    ['^(é+ö?)+$', 40],
    ['(a)\\1', 2],
  ])('leaves %s on %i characters to the matcher', (pattern, length) => {
    expect(compile(pattern).native(budget, 'x'.repeat(length), false)).toBeNull();
  });

  it('bounds the steps that the matcher takes on repetitive texts', () => {
    const random = new Random(2);
    for (let i = 0; i < 1500; i++) {
      const regex = compile(randomXPathRegex(random), random.pick('', 'm'));
      const text = random.word('a b ab aab 1 a1 A. é a\n').repeat(100) + random.pick('', '!', '\n');
      const bound = worstCase(regex.syntax.options, text.length);
      if (!(bound < 1e6)) continue;
      let units = 0;
      // A unit is 16 instructions, and a step of the estimate is several of those.
      const spend = (more) => (units += more) > 64 + bound && expect.fail(`${regex.pattern} passes ${bound} steps`);
      allMatches(regex.matcher({ limits: DEFAULT_LIMITS, spend }, text), 1);
    }
  });
});
