import { expect, it } from 'vitest';
import { chargingTo } from '../../src/errors/long-text.js';
import { stringLength, substring, substringAfter } from '../../src/xslt/runtime/strings.js';
import { allPass, asArray, extendedList, partOfList } from '../../src/xslt/runtime/xdm/long-sequences.js';

/** Gives whole numbers below a bound, the same ones in each run. */
function seeded(state) {
  return (bound) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * bound);
}

it('sequences that share their items behave as copies do', () => {
  const below = seeded(1);
  const isSmall = (item) => item < 990;
  const first = Array.from({ length: 150 }, (_, i) => i);
  const pairs = [[first, [...first]]];
  for (let step = 0; step < 600; step++) {
    const [list, copy] = below(4) === 0 ? pairs[below(pairs.length)] : pairs.at(-1);
    const [before, after] = [0, 1].map(() => Array.from({ length: below(4) }, () => below(1000)));
    const [start, end] = [below(3), copy.length - below(3)];
    const grows = copy.length < 110 || below(2) === 0;
    pairs.push(
      grows
        ? [extendedList(before, list, after), [...before, ...copy, ...after]]
        : [partOfList(list, start, end), copy.slice(start, end)],
    );
    expect(allPass(pairs.at(-1)[0], isSmall, isSmall)).toBe(pairs.at(-1)[1].every(isSmall));
  }
  expect(pairs.filter(([list]) => asArray(list) !== list).length).toBeGreaterThan(500);
  for (const [list, copy] of pairs) {
    const readings = (items) => [items.length, items[0], items[-1], items[0.5], items[copy.length], items.at(-1)];
    expect(readings(list)).toEqual(readings(copy));
    for (const items of [[...list], [].concat(list), partOfList(list, 0, 50).concat(list.slice(50))])
      expect(items.join()).toBe(copy.join());
  }
});

it('a walk over a long text counts code points', () => {
  const below = seeded(2);
  chargingTo({}, () => {
    for (const alphabet of ['ab', 'aж', 'aж😀😀']) {
      const letters = [...alphabet];
      const texts = [Array.from({ length: 900 }, () => letters[below(letters.length)]).join('')];
      for (let step = 0; step < 400; step++) {
        const text = texts[Math.max(texts.length - 1 - below(3), 0)];
        const points = [...text];
        const start = below(2) ? below(5) : below(points.length + 9);
        const length = [undefined, 1, below(1000)][below(3)];
        const part = substring(text, start, length);
        expect(part).toBe(points.slice(Math.max(start - 1, 0), Math.max(start - 1 + (length ?? 999), 0)).join(''));
        const rest = substringAfter(text, letters.at(-1));
        for (const each of [text, part, rest]) expect(stringLength(each)).toBe([...each].length);
        if (below(9) === 0) texts.push(...[part, rest].filter((each) => each.length > 300));
      }
    }
  });
});
