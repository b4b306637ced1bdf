function atom(random, depth) {
  const simple = () => random.word('a a b b A . \\w \\d \\s \\W [ab] [^a] [a-c1] \\. é 𝒳 \\u0061');
  if (depth === 0 || random.chance(60)) return simple();
  return `${random.word('( ( (?:')}${randomRegexp(random, depth - 1)})`;
}

function term(random, depth) {
  if (random.chance(10)) return random.word('^ $ \\b \\B');
  if (depth > 0 && random.chance(10)) return `${random.word('(?= (?! (?<= (?<!')}${randomRegexp(random, depth - 1)})`;
  const quantifier = () => random.word('* + ? {2} {0,2} {1,} {0}') + random.maybe(25, '?');
  return atom(random, depth) + random.maybe(45, quantifier);
}

/** A regular expression that JavaScript accepts with the `u` flag. */
export function randomRegexp(random, depth = 2) {
  const option = () => random.text(random.chance(90) ? 1 : 0, 3, () => term(random, depth));
  return option() + random.maybe(25, () => `|${option()}`);
}

export function randomSubject(random) {
  return random.text(0, 8, () => random.pick('a', 'a', 'a', 'b', 'b', 'A', '1', ' ', '.', '\n', 'É', '𝒳'));
}

function xpathTerm(random, depth) {
  const simple = '^ $ a a b b A . \\w \\d \\s \\W \\i \\P{Lu} [ab] [^a] [a-c1] [\\w-[b]] \\. \\n é 𝒳 \\p{IsBasicLatin}';
  const group = () => `${random.word('( ( (?:')}${randomXPathRegex(random, depth - 1)})`;
  const quantifier = () => random.word('* + ? {2} {0,2} {1,} {0}') + random.maybe(25, '?');
  return (depth === 0 || random.chance(60) ? random.word(simple) : group()) + random.maybe(45, quantifier);
}

/** A valid regular expression of XPath, without back-references. */
export function randomXPathRegex(random, depth = 2) {
  const option = () => random.text(random.chance(90) ? 1 : 0, 3, () => xpathTerm(random, depth));
  return option() + random.maybe(25, () => `|${option()}`);
}
