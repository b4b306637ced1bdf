import type { Numeral } from '../../format/numerals.js';

/**
 * The series in which each number has a character, by the code point of the one for 1, with how many follow in a row.
 * They are enclosed digits, and the numerals of scripts without places.
 */
const SERIES: Readonly<Record<number, number>> = {
  0x1369: 10,
  0x2160: 12,
  0x2170: 12,
  0x2460: 20,
  0x2474: 20,
  0x2488: 20,
  0x24f5: 10,
  0x2776: 10,
  0x2780: 10,
  0x278a: 10,
  0x3021: 9,
  0x3220: 10,
  0x3280: 10,
  0x10107: 10,
  0x102e1: 10,
  0x109c0: 10,
  0x10e60: 10,
  0x11052: 10,
  0x111e1: 10,
  0x11c5a: 10,
  0x1d2e1: 19,
  0x1d360: 9,
  0x1e8c7: 9,
  0x1f102: 9,
};
const ZEROS: Readonly<Record<string, string>> = {
  '①': '⓪',
  '⒈': '🄀',
  '❶': '⓿',
  '➀': '🄋',
  '➊': '🄌',
  '🄂': '🄁',
  一: '〇',
};

function inSeries(one: number, value: number): string | undefined {
  if (value <= SERIES[one]) return String.fromCodePoint(one + value - 1);
  // Unicode has added to two series in other places.
  if (one === 0x2776 && value <= 20) return String.fromCodePoint(0x24eb + value - 11);
  if (one !== 0x2460 || value > 50) return undefined;
  return String.fromCodePoint(value <= 35 ? 0x3251 + value - 21 : 0x32b1 + value - 36);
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
  const one = [...token].length === 1 ? token.codePointAt(0)! : 0;
  if (token !== '一' && !(one in SERIES)) return undefined;
  return (value) => (value === 0 ? ZEROS[token] : token === '一' ? kanji(value) : inSeries(one, value));
}
