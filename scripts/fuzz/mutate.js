const ODD_PIECES = [
  '\u0000',
  '\u2028',
  '\ud800',
  '𝒳',
  'é',
  '\\',
  '`',
  '${',
  '*/',
  '"',
  "'",
  '\n',
  '__proto__',
  '1e400',
];

/** A few edits of a well-formed text: they reach deeper into a parser than noise does. `pieces` is its vocabulary. */
export function mutate(random, text, pieces) {
  const piece = () => (random.chance(85) ? random.word(pieces) : random.pick(...ODD_PIECES));
  for (let edits = random.below(4); edits > 0; edits--) {
    const start = random.below(text.length + 1);
    const end = start + random.below(5);
    const cut = text.slice(start, end);
    const middle = random.pick(
      '',
      piece,
      piece,
      () => piece() + cut,
      cut + cut,
      () => (random.chance(10) ? piece().repeat(random.pick(50, 5000)) : ' '),
    );
    text = text.slice(0, start) + middle + text.slice(end);
  }
  return text;
}
