const SMALL =
  'null ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn';
const TENS = 'zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig';
const LARGE = [
  [1e15, 'Billiarde'],
  [1e12, 'Billion'],
  [1e9, 'Milliarde'],
  [1e6, 'Million'],
  [1000, 'tausend'],
  [100, 'hundert'],
] as const;
const IRREGULAR: Readonly<Record<string, string>> = { ein: 'ers', drei: 'drit', sieben: 'sieb', acht: 'ach' };

/** It ends in "ein" where the cardinal ends in "eins". */
function stem(value: number): string {
  if (value < 20) return SMALL.split(' ')[value];
  if (value < 100)
    return (value % 10 > 0 ? `${stem(value % 10)}und` : '') + TENS.split(' ')[Math.floor(value / 10) - 2];
  const [unit, name] = LARGE.find(([size]) => value >= size)!;
  const rest = value % unit;
  const count = (value - rest) / unit;
  if (unit < 1e6) return stem(count) + name + (rest > 0 ? stem(rest) : '');
  const start = `${stem(count).replace(/ein$/, 'eine')} ${count === 1 ? name : name.replace(/e?$/, 'en')}`;
  return rest > 0 ? `${start} ${stem(rest)}` : start;
}

/** `ordinal` may give the ending, as `-er` does. */
export function german(value: number, ordinal: string | undefined): string {
  const words = stem(value);
  if (ordinal === undefined) return words.replace(/ein$/, 'eins');
  const ending = /^-e[mnrs]?$/.test(ordinal) ? ordinal.slice(1) : 'e';
  if (value > 0 && value % 1e6 === 0) return `${words.replace(/(?<=ein)e | |en?$/g, '').toLowerCase()}st${ending}`;
  if (value > 0 && (value % 100 === 0 || value % 100 >= 20)) return `${words}st${ending}`;
  return `${words.replace(/(?:ein|drei|sieben|acht)$/, (last) => IRREGULAR[last])}t${ending}`;
}
