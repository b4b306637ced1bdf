// Names and values are few, so that paths find something and joins have partners. Numbers are small and whole, since
// libxslt prints others in ways that XPath 1.0 §4.2 forbids.

export const NAMES = 'a a b b c item';
export const VALUES = '1 1 2 2 3 0 x x y z';
export const NAMESPACES = 'xmlns:p="urn:p" xmlns:q="urn:q"';

function attributes(random) {
  return ['id', 'ref', 'n', 'p:n']
    .map((name) => random.maybe(name === 'p:n' ? 10 : 45, () => ` ${name}="${random.word(VALUES)}"`))
    .join('');
}

function content(random, depth) {
  if (depth === 0 || (depth < 3 && random.chance(25))) return random.maybe(85, () => random.word(VALUES));
  const other = () => random.pick(random.word(VALUES), ' ', ' x y ', '&lt;&amp;"', 'é𝒳', '<!--x-->', '<?pi y?>');
  let afterParent = false;
  return random.text(depth === 3 ? 3 : 1, depth + 2, () => {
    // libxml2 sorts a text or a comment before the descendants of the element that it follows, against XPath 1.0 §5.
    const child = afterParent || random.chance(65) ? element(random, depth - 1) : other();
    afterParent = child.split('</').length > 2;
    return child;
  });
}

function element(random, depth) {
  const name = random.chance(10) ? random.word('p:a p:b q:a') : random.word(NAMES);
  const extra = random.maybe(8, () => random.pick(' xmlns="urn:d"', ' xmlns:r="urn:r"', ' xml:lang="en-GB"'));
  return `<${name}${extra}${attributes(random)}>${content(random, depth)}</${name}>`;
}

/** The compiler indexes a list, and remembers counts along it, only from about a dozen nodes. */
function longList(random) {
  const record = () => `<a${attributes(random)}>${content(random, random.below(5) === 0 ? 1 : 0)}</a>`;
  return random.text(15, 20, () => (random.chance(85) ? record() : element(random, 0)));
}

export function randomDocument(random) {
  const inside = random.chance(30) ? longList(random) : content(random, 3);
  const document = `${random.maybe(10, '<!--y-->')}<result ${NAMESPACES}>${inside}</result>`;
  return random.chance(50) ? document : document.replace(/ xmlns(:\w)?="[^"]*"| p:n="."|\b[pq]:/g, '');
}

function value(random, depth) {
  if (depth === 0 || random.chance(25)) {
    return random.pick(random.below(4), random.below(4), random.word(VALUES), random.pick('', ' ', '<&"', true, null));
  }
  return random.chance(45) ? random.list(0, 4, () => value(random, depth - 1)) : bean(random, depth - 1);
}

function bean(random, depth) {
  return Object.fromEntries(random.list(2, 4, () => [random.word('a a b b c id item'), value(random, depth)]));
}

/** A value to render. Adapted trees have fast paths of their own. */
export function randomModel(random) {
  if (random.chance(70)) return bean(random, 3);
  const list = random.list(13, 16, () => (random.chance(50) ? bean(random, 0) : value(random, 0)));
  return random.chance(50) ? list : { a: list, b: value(random, 1) };
}
