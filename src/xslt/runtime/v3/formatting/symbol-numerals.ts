import type { Numeral } from '../../format/numerals.js';

/** Numbers that have a character each: runs of code points, as the first and how many, from the one for 1. */
const ENCLOSED: Readonly<Record<string, readonly (readonly [first: number, count: number])[]>> = {
  '①': [
    [0x2460, 20],
    [0x3251, 15],
    [0x32b1, 15],
  ],
  '⑴': [[0x2474, 20]],
  '⒈': [[0x2488, 20]],
  '⓵': [[0x24f5, 10]],
  '❶': [
    [0x2776, 10],
    [0x24eb, 10],
  ],
  '➀': [[0x2780, 10]],
  '➊': [[0x278a, 10]],
  '㈠': [[0x3220, 10]],
  '㊀': [[0x3280, 10]],
};
const ZEROS: Readonly<Record<string, string>> = { '①': '⓪', '⒈': '🄀', '❶': '⓿', '➀': '🄋', '➊': '🄌', 一: '〇' };

function enclosed(token: string, value: number): string | undefined {
  for (const [first, count] of ENCLOSED[token]) {
    if (value <= count) return String.fromCodePoint(first + value - 1);
    value -= count;
  }
  return undefined;
}

/** Japanese counts in ten thousands, and leaves out the one before ten, hundred and thousand. */
function kanji(value: number): string {
  let text = '';
  for (let rest = value, myriad = 0; rest > 0; rest = Math.floor(rest / 10_000), myriad++) {
    let group = '';
    for (let place = 3; place >= 0; place--) {
      const digit = Math.floor(rest / 10 ** place) % 10;
      if (digit > 0)
        group += (digit > 1 || place === 0 ? '一二三四五六七八九'[digit - 1] : '') + '十百千'.charAt(place - 1);
    }
    if (group !== '') text = group + '万億兆'.charAt(myriad - 1) + text;
  }
  return text;
}

/** Unlike the numberings in letters, it can be asked for 0. */
export function findSymbolNumeral(token: string): Numeral | undefined {
  if (token !== '一' && !Object.hasOwn(ENCLOSED, token)) return undefined;
  return (value) => (value === 0 ? ZEROS[token] : token === '一' ? kanji(value) : enclosed(token, value));
}
