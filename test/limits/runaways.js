// Each runaway takes an engine and sets it to work that has no end, or none that memory could hold.

const NAMESPACES = {
  xsl: 'http://www.w3.org/1999/XSL/Transform',
  str: 'http://exslt.org/strings',
  regexp: 'http://exslt.org/regular-expressions',
  dyn: 'http://exslt.org/dynamic',
  func: 'http://exslt.org/functions',
  exsl: 'http://exslt.org/common',
  my: 'urn:my',
};
const declarations = Object.entries(NAMESPACES).map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`);

export const sheet = (body, top = '') =>
  `<xsl:stylesheet version="1.0" ${declarations.join(' ')} extension-element-prefixes="func exsl">
    <xsl:output method="xml" omit-xml-declaration="yes"/>${top}<xsl:template match="/">${body}</xsl:template>
  </xsl:stylesheet>`;
export const valueOf = (expression) => `<xsl:value-of select="${expression}"/>`;

export const rendering =
  (body, top, model = () => ({})) =>
  (engine) =>
    engine.compile(sheet(body, top)).render(model());
const reading = (source) => (engine) => engine.compile(sheet(valueOf('count(//*)'))).transform(source());
const showing = (body, model) => rendering(body, '', model);

const CALL = '<xsl:call-template name="loop"/>';
const looping = (body) => rendering(CALL, `<xsl:template name="loop">${body}</xsl:template>`);
const doubling = (next) =>
  looping(`<xsl:param name="p" select="'ab'"/><xsl:if test="not(contains($p, 'c'))">
    <xsl:call-template name="loop"><xsl:with-param name="p" ${next}</xsl:with-param></xsl:call-template></xsl:if>`);

const nest = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
const tower = (leaf) =>
  `<!DOCTYPE a [${Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i} "${i ? `&e${i - 1};`.repeat(10) : leaf}">`).join('')}]>`;

function* endless() {
  for (let i = 0; ; i++) yield { i };
}
export const COLUMNS = Array.from({ length: 20 }, (_, j) => `c${j}`);
function* endlessRows() {
  for (let i = 0; ; i++) yield Object.fromEntries(COLUMNS.map((name) => [name, `${name} of ${i}`]));
}
const chain = () => ({
  get next() {
    return chain();
  },
});
class Branch {
  #height;
  constructor(height) {
    this.#height = height;
  }
  get left() {
    return this.#height && new Branch(this.#height - 1);
  }
  get right() {
    return this.left;
  }
}
const deepModel = () => JSON.parse(nest('{"a":', '1', '}', 200_000));

/** By name: the limit or the code that must stop it, the runaway, and limits that are lowered to keep the test short. */
const rendering3 = (body) => (engine) => engine.compile(sheet(body).replace('"1.0"', '"3.0"')).render({});
const folding = (start, next) =>
  rendering3(valueOf(`count(fold-left(1 to 100000, ${start}, function($a, $i) { ${next} }))`));
const ARRAY = 'Q{http://www.w3.org/2005/xpath-functions/array}';

export const runaways = {
  'a sequence that doubles': ['nodes', folding('1', '$a, $a')],
  'a sequence of arrays': [
    'nodes',
    rendering3(valueOf('count(reverse(for $i in 1 to 100000, $j in 1 to 100000 return [$i, $j]))')),
  ],
  'an array that doubles': ['nodes', folding('[1]', `${ARRAY}join(($a, $a))`)],
  'a chain of function items': [
    'nodes',
    folding('true#0', 'fold-left(1 to 100000, $a, function($f, $j) { function() { $f() } })'),
  ],
  'a string that XPath 3.1 doubles': ['outputBytes', folding("'ab'", '$a || $a')],
  'endless tail recursion': ['timeMs', looping(CALL), { timeMs: 200 }],
  'loops in loops': [
    'timeMs',
    showing(nest('<xsl:for-each select="//item">', '<xsl:if test=". = 0">x</xsl:if>', '</xsl:for-each>', 5), () =>
      Array(1000).fill(1),
    ),
    { timeMs: 200 },
  ],
  // Each level depends on its own item, since a list that depends only on the parent is worked out once.
  'predicates in predicates': [
    'timeMs',
    showing(valueOf(`count(//item/${nest('following-sibling::item[count(. | ', '.', ') = 0]', 5)})`), () =>
      Array(1000).fill(1),
    ),
    { timeMs: 200 },
  ],
  'a regular expression that backtracks': [
    'timeMs',
    rendering(valueOf(`regexp:test('${'a'.repeat(60)}!', '^(a|aa?)+\\1$')`)),
    { timeMs: 200 },
  ],

  'endless recursion': ['recursion', looping(`${CALL}x`)],
  'endless rules': ['recursion', rendering('<a><xsl:apply-templates select="."/></a>')],
  'an endless function': [
    'recursion',
    rendering(valueOf('my:f()'), '<func:function name="my:f"><func:result select="1 + my:f()"/></func:function>'),
  ],
  'an expression that evaluates itself': ['recursion', showing(valueOf('dyn:evaluate(.)'), () => 'dyn:evaluate(.)')],

  'a getter that renders its own object': [
    'LIMIT_EXCEEDED',
    (engine) => {
      const view = engine.compile(sheet(valueOf('.')));
      const model = {
        get page() {
          return view.render(model);
        },
      };
      return view.render(model);
    },
  ],

  'endless output': ['outputBytes', looping(`<p>some text</p>${CALL}`)],
  'endless output, a character at a time': ['outputBytes', looping(`x${CALL}`)],
  'an endless variable': [
    'outputBytes',
    rendering(
      `<xsl:variable name="v">${CALL}</xsl:variable>${valueOf('$v')}`,
      `<xsl:template name="loop">text${CALL}</xsl:template>`,
    ),
  ],
  'a string that doubles': ['outputBytes', doubling('select="concat($p, $p)">')],
  'a fragment that doubles': ['outputBytes', doubling('><xsl:value-of select="$p"/><xsl:value-of select="$p"/>')],
  'a huge padding': ['outputBytes', rendering(valueOf('str:padding(10000000000)'))],
  'output that grows by escaping': ['outputBytes', rendering(valueOf("str:padding(100000000, '&amp;')"))],

  'an endless iterator': ['nodes', showing(valueOf('count(result/item)'), endless)],
  'an endless iterator of wide rows': [
    'nodes',
    showing(`<xsl:for-each select="result/item">${valueOf('c1')}</xsl:for-each>`, endlessRows),
  ],
  'a list whose nodes the heap cannot hold': [
    'nodes',
    (engine) => {
      const view = engine.compile(sheet(`<xsl:for-each select="result/item/l/item">${valueOf('a')}</xsl:for-each>`));
      view.render({});
      return view.render([{ l: Array(4e6).fill({}) }]);
    },
  ],
  'small trees that are all kept': [
    'nodes',
    looping(`<xsl:param name="p" select="/.."/>
    <xsl:variable name="v"><xsl:copy-of select="str:tokenize(str:padding(20000, 'a '))"/></xsl:variable>
    <xsl:call-template name="loop"><xsl:with-param name="p" select="$p | exsl:node-set($v)"/></xsl:call-template>`),
  ],
  'a result too large for a mutable document': [
    'nodes',
    (engine) =>
      engine
        .compile(sheet('<xsl:copy-of select="."/>'))
        .transformToDocument(`<r>${'<o a="1"><n>x</n></o>'.repeat(4e5)}</r>`),
  ],
  'getters that branch for ever': ['nodes', showing(valueOf('count(//*)'), () => new Branch(40))],
  'a tree that doubles': ['nodes', doubling('><a/><xsl:copy-of select="$p"/><xsl:copy-of select="$p"/>')],
  'a string cut into too many nodes': ['nodes', rendering(valueOf("count(str:tokenize(str:padding(50000000, 'a ')))"))],

  'getters that go down for ever': ['depth', showing('<xsl:copy-of select="."/>', chain)],
  'a deep model': ['depth', showing(valueOf('.'), deepModel)],
  'a deep source': ['depth', reading(() => nest('<a>', '', '</a>', 200_000))],
  'a deep stylesheet': ['depth', rendering(nest('<a>', '', '</a>', 200_000))],
  'a stylesheet too deep to compile': [
    'depth',
    rendering(nest('<xsl:for-each select=".">', 'x', '</xsl:for-each>', 9000)),
  ],
  'a deep expression': ['XPATH_SYNTAX', rendering(valueOf(nest('(', '1', ')', 200_000)))],

  'an element with endless attributes': ['depth', reading(() => `<a${' b=""'.repeat(1e7)}/>`)],

  'a large source': ['inputBytes', reading(() => `<a>${'<b/>'.repeat(1e6)}</a>`), { inputBytes: 1e6 }],
  'a source of more nodes than the heap holds': ['inputBytes', reading(() => `<a>${'<b/>'.repeat(1e7)}</a>`)],

  'entities that multiply text': ['entityBytes', reading(() => `${tower('ha')}<a>&e11;</a>`)],
  'entities that multiply an attribute': ['entityBytes', reading(() => `${tower('ha')}<a b="&e11;"/>`)],
  'entities that multiply elements': ['entityBytes', reading(() => `${tower('<b/>'.repeat(100))}<a>&e11;</a>`)],
};
