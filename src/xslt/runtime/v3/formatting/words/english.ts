const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
const LARGE = [
  [1e15, 'quadrillion'],
  [1e12, 'trillion'],
  [1e9, 'billion'],
  [1e6, 'million'],
  [1000, 'thousand'],
  [100, 'hundred'],
] as const;
const IRREGULAR: Readonly<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};

function cardinal(value: number): string {
  if (value < 20) return SMALL.split(' ')[value];
  if (value < 100)
    return TENS.split(' ')[Math.floor(value / 10) - 2] + (value % 10 > 0 ? `-${cardinal(value % 10)}` : '');
  const [unit, name] = LARGE.find(([size]) => value >= size)!;
  const rest = value % unit;
  const start = `${cardinal((value - rest) / unit)} ${name}`;
  return rest === 0 ? start : `${start}${rest < 100 ? ' and' : ''} ${cardinal(rest)}`;
}

export function english(value: number, ordinal: string | undefined): string {
  const words = cardinal(value);
  return ordinal === undefined
    ? words
    : words.replace(/\w+$/, (last) => IRREGULAR[last] ?? `${last.replace(/y$/, 'ie')}th`);
}
