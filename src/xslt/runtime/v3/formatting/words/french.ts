const SMALL =
  'zéro un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dix-sept dix-huit dix-neuf';
const TENS = 'vingt trente quarante cinquante soixante';
const LARGE = [
  [1e15, 'billiard'],
  [1e12, 'billion'],
  [1e9, 'milliard'],
  [1e6, 'million'],
  [1000, 'mille'],
  [100, 'cent'],
] as const;

function belowHundred(value: number): string {
  if (value < 20) return SMALL.split(' ')[value];
  if (value >= 80) return value === 80 ? 'quatre-vingts' : `quatre-vingt-${belowHundred(value - 80)}`;
  const tens = Math.min(6, Math.floor(value / 10));
  const rest = value - tens * 10;
  return TENS.split(' ')[tens - 2] + (rest === 0 ? '' : (rest % 10 === 1 ? ' et ' : '-') + belowHundred(rest));
}

function singular(words: string): string {
  return words.replace(/(?<=vingt|cent|llion|lliard)s$/, '');
}

function cardinal(value: number): string {
  if (value < 100) return belowHundred(value);
  const [unit, name] = LARGE.find(([size]) => value >= size)!;
  const rest = value % unit;
  const count = (value - rest) / unit;
  const plural = count > 1 && (unit >= 1e6 || (unit === 100 && rest === 0)) ? 's' : '';
  const factor = unit >= 1e6 ? `${cardinal(count)} ` : count > 1 ? `${singular(cardinal(count))} ` : '';
  return factor + name + plural + (rest > 0 ? ` ${cardinal(rest)}` : '');
}

/** An `ordinal` that ends in `-e`, `-re` or `-ère` asks for the feminine. */
export function french(value: number, ordinal: string | undefined): string {
  if (ordinal === undefined) return cardinal(value);
  if (value === 1) return /^-.*e$|feminine$/.test(ordinal) ? 'première' : 'premier';
  const words = singular(cardinal(value)).replace(/^un (?=\w+$)/, '');
  return `${words.replace(/e$/, '').replace(/q$/, 'qu').replace(/f$/, 'v')}ième`;
}
