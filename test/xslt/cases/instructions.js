// Each case is [behaviour, declarations, source, expected XML, other modules]. The results follow XSLT 1.0.
import { root, sheet } from '../sheet.js';

const LIST = '<l><i k="b">2</i><i k="a">10</i><i k="b">1</i></l>';
const valueOf = (select) => `<xsl:value-of select="${select}"/>`;
const rule = (match, body, more = '') => `<xsl:template match="${match}" ${more}>${body}</xsl:template>`;
const each = (select, body) => `<xsl:for-each select="${select}">${body}</xsl:for-each>`;
const apply = (select, more = '') => `<xsl:apply-templates select="${select}" ${more}/>`;
const attribute = (name, value) => `<xsl:attribute name="${name}">${value}</xsl:attribute>`;

export const NAMESPACES =
  'xmlns:exsl="http://exslt.org/common" xmlns:func="http://exslt.org/functions" xmlns:dyn="http://exslt.org/dynamic" ' +
  'xmlns:my="urn:my" xmlns:ext="urn:ext" extension-element-prefixes="exsl func dyn ext" exclude-result-prefixes="my"';

export const INSTRUCTIONS = [
  ['built-in rules copy text, and nothing else', '', '<a k="v">x<!--c--><b>y</b><?p?></a>', 'xy'],
  [
    'a name outranks a wildcard, and a path outranks a name',
    rule("l/i[@k='a']", 'P') + rule('i', 'N') + rule('*', '<xsl:apply-templates/>'),
    LIST,
    'NPN',
  ],
  ['a stated priority outranks the default', rule('l/i', 'P') + rule('*[@k]', 'W', 'priority="1"'), LIST, 'WWW'],
  ['the later of two equal rules wins', rule('i', '1') + rule('i', '2'), LIST, '222'],
  [
    'each alternative has its own priority',
    rule('i[2] | *[not(*)]/text()', 'A') + rule('i', '<xsl:apply-templates/>'),
    LIST,
    'AAA',
  ],
  [
    'positional patterns count siblings',
    rule('i[position() mod 2 = 1]', 'o') + rule("i[@k='b'][last()]", 'L'),
    LIST,
    'o10L',
  ],
  ['patterns reach over ancestors', rule('a//c', 'in') + rule('/r/c', 'top'), '<r><a><b><c/></b></a><c/></r>', 'intop'],
  [
    'modes keep rules apart, and built-in rules keep the mode',
    root(apply('l', 'mode="my:m"')) + rule('i', 'M', 'mode="my:m"') + rule('i', 'D'),
    LIST,
    'MMM',
  ],
  [
    'position and size are those of the selection',
    root(apply("l/i[@k='b']")) +
      rule('i', '<xsl:call-template name="n"/>') +
      `<xsl:template name="n">${valueOf("concat(position(), '/', last(), ' ')")}</xsl:template>`,
    LIST,
    '1/2 2/2 ',
  ],
  [
    'parameters take their defaults',
    root(
      '<xsl:apply-templates select="l/i[1]"><xsl:with-param name="b" select="5"/><xsl:with-param name="z" select="0"/></xsl:apply-templates>',
    ) +
      rule(
        'i',
        `<xsl:param name="a" select=". + 1"/><xsl:param name="b"/><xsl:param name="c" select="$a * $b"/>${valueOf('$c')}`,
      ),
    LIST,
    '15',
  ],
  [
    'a tail call may swap its parameters',
    root('<xsl:call-template name="t"/>') +
      `<xsl:template name="t"><xsl:param name="a" select="'x'"/><xsl:param name="b" select="'y'"/><xsl:param name="n" select="3"/>${valueOf('$a')}<xsl:if test="$n > 1"><xsl:call-template name="t"><xsl:with-param name="a" select="$b"/><xsl:with-param name="b" select="$a"/><xsl:with-param name="n" select="$n - 1"/></xsl:call-template></xsl:if></xsl:template>`,
    '<a/>',
    'xyx',
  ],
  [
    'a parameter in a predicate is a position only if it is a number',
    root(
      ['2', "'2'"]
        .map((value) => `<xsl:call-template name="t"><xsl:with-param name="p" select="${value}"/></xsl:call-template>`)
        .join(''),
    ) + `<xsl:template name="t"><xsl:param name="p"/>${valueOf('count(l/i[$p])')}</xsl:template>`,
    LIST,
    '13',
  ],
  [
    'an empty fragment is true, and an empty variable is not',
    root(
      `<xsl:variable name="f"><xsl:if test="0">x</xsl:if></xsl:variable><xsl:variable name="e"/>${valueOf('concat(boolean($f), boolean($e))')}`,
    ),
    '<a/>',
    'truefalse',
  ],
  [
    'top-level variables may come in any order',
    `<xsl:variable name="a" select="$b + 1"/><xsl:variable name="b" select="count(//i)"/>${root(valueOf('$a'))}`,
    LIST,
    '4',
  ],
  [
    'the first true branch is taken',
    root(
      each(
        'l/i',
        '<xsl:choose><xsl:when test=". > 5">big</xsl:when><xsl:when test=". > 1">mid</xsl:when><xsl:otherwise>low</xsl:otherwise></xsl:choose>',
      ),
    ),
    LIST,
    'midbiglow',
  ],
  [
    'sorting takes several keys',
    root(
      each(
        'l/i',
        `<xsl:sort select="@k" order="descending"/><xsl:sort data-type="number"/>${valueOf("concat(position(), ':', ., ' ')")}`,
      ),
    ),
    LIST,
    '1:1 2:2 3:10 ',
  ],
  [
    'keys group',
    '<xsl:key name="k" match="i" use="@k"/>' +
      root(each("//i[generate-id() = generate-id(key('k', @k))]", valueOf("concat(@k, sum(key('k', @k)))"))),
    LIST,
    'b3a10',
  ],
  [
    'a key takes several values, and serves in a pattern',
    '<xsl:key name="k" match="i" use="@k"/>' + rule("key('k', 'a')", valueOf("count(key('k', ../i/@k))")),
    LIST,
    '231',
  ],
  [
    'a join gives its nodes in document order',
    root(each('l/i[position() &lt; 4]', `[${each('//i[@k = current()/@k]', valueOf('.'))}]`)),
    `<l>${Array.from({ length: 20 }, (_, n) => `<i k="${n % 10}">${n}</i>`).join('')}</l>`,
    '[010][111][212]',
  ],
  [
    'a join and a sum over a variable follow their operands',
    root(
      each(
        'l/i[position() &lt; 5]',
        `<xsl:variable name="g" select="//i[@n and @k = current()/@k]"/>${each('$g[position() &lt; 3]', valueOf("concat(sum($g/@n), ' ')"))}`,
      ),
    ),
    `<l>${Array.from({ length: 80 }, (_, n) => `<i k="${n % 2}" n="${n}"/>`).join('')}</l>`,
    '1560 1560 1600 1600 1560 1560 1600 1600 ',
  ],
  [
    'numbers count at each level',
    root(
      each(
        '//s',
        '<xsl:number/>-<xsl:number level="multiple" count="c|s" format="A.i"/>-<xsl:number level="any"/>-<xsl:number level="any" from="c"/>;',
      ),
    ),
    '<b><c><s/><s/></c><c><s/></c></b>',
    '1-A.i-1-1;2-A.ii-2-2;1-B.i-3-1;',
  ],
  [
    'counting stops at a node that matches from',
    root(each('//a', '[<xsl:number count="d" from="a"/>]')),
    '<d><a/></d>',
    '[]',
  ],
  [
    'a number may be given',
    root('<xsl:number value="1234.5" grouping-separator="," grouping-size="3"/>'),
    '<a/>',
    '1,235',
  ],
  [
    'decimal formats have names',
    '<xsl:decimal-format name="de" decimal-separator="," grouping-separator="."/>' +
      root(valueOf("format-number(1234.5, '#.##0,00', 'de')")),
    '<a/>',
    '1.234,50',
  ],
  [
    'value templates double their braces',
    root(`<a b="{{{1 + 1}}}" c="{'}'}&lt;&quot;"/>`),
    '<a/>',
    '<a b="{2}" c="}&lt;&quot;"/>',
  ],
  [
    'a later attribute replaces an earlier one',
    root(
      `<a x="1" y="2"><xsl:if test="1">${attribute('x', '3')}</xsl:if><xsl:if test="0">${attribute('y', '4')}${attribute('z', '5')}</xsl:if></a>`,
    ),
    '<a/>',
    '<a x="3" y="2"/>',
  ],
  [
    'attributes come from other templates',
    root('<a><xsl:call-template name="t"/><b/></a>') + `<xsl:template name="t">${attribute('x', '1')}</xsl:template>`,
    '<a/>',
    '<a x="1"><b/></a>',
  ],
  [
    'an element that gets no content is empty',
    root(`<r><a>${valueOf('none')}</a><b>${apply('none')}</b><c>${each('*', '<d/>')}</c></r>`),
    '<a/>',
    '<r><a/><b/><c><d/></c></r>',
  ],
  [
    'attribute sets use each other',
    `<xsl:attribute-set name="s" use-attribute-sets="t">${attribute('x', valueOf('name(*)'))}</xsl:attribute-set><xsl:attribute-set name="t">${attribute('x', 'no')}${attribute('y', '2')}</xsl:attribute-set>` +
      root('<e xsl:use-attribute-sets="s" z="3"/><xsl:element name="f" use-attribute-sets="t"/>'),
    '<a/>',
    '<e x="a" y="2" z="3"/><f x="no" y="2"/>',
  ],
  [
    'computed names get their namespaces',
    root(
      `<xsl:element name="{'q:e'}" namespace="urn:q"><xsl:attribute name="my:a">1</xsl:attribute><xsl:element name="{name(*)}"/></xsl:element>`,
    ),
    '<a/>',
    '<q:e xmlns:q="urn:q" xmlns:my="urn:my" my:a="1"><a/></q:e>',
  ],
  [
    'a default namespace is undeclared where it must be',
    root(`<a xmlns="urn:d"><b/><xsl:call-template name="t"/></a>`) +
      '<xsl:template name="t"><c><d/></c></xsl:template>',
    '<a/>',
    '<a xmlns="urn:d"><b/><c xmlns=""><d/></c></a>',
  ],
  [
    'comments and instructions are made',
    root(
      '<r><xsl:comment>a</xsl:comment><xsl:processing-instruction name="{name(*)}">b</xsl:processing-instruction></r>',
    ),
    '<a/>',
    '<r><!--a--><?a b?></r>',
  ],
  [
    'the identity copies every kind of node',
    rule('@*|node()', `<xsl:copy>${apply('@*|node()')}</xsl:copy>`),
    '<a xmlns:n="urn:n" n:k="&amp;">t<!--c--><?p d?><n:b>u</n:b><c/></a>',
    '<a xmlns:n="urn:n" n:k="&amp;">t<!--c--><?p d?><n:b>u</n:b><c/></a>',
  ],
  [
    'copy-of takes every type',
    root(
      '<xsl:variable name="f"><b>&lt;</b></xsl:variable><r><xsl:copy-of select="//i[2]/@k"/><xsl:copy-of select="$f"/><xsl:copy-of select="1 = 1"/><xsl:copy-of select="//i[1]"/></r>',
    ),
    LIST,
    '<r k="a"><b>&lt;</b>true<i k="b">2</i></r>',
  ],
  [
    'escaping can be turned off, also through a variable',
    root(
      '<xsl:variable name="v"><xsl:text disable-output-escaping="yes">&lt;b/></xsl:text></xsl:variable><r><xsl:value-of select="\'&amp;x;\'" disable-output-escaping="yes"/><xsl:copy-of select="$v"/></r>',
    ),
    '<a/>',
    '<r>&x;<b/></r>',
  ],
  [
    'white space is stripped by the best rule',
    '<xsl:strip-space elements="*"/><xsl:preserve-space elements="p"/>' + root('<xsl:copy-of select="."/>'),
    '<a> <p> </p> <q> </q></a>',
    '<a><p> </p><q/></a>',
  ],
  [
    'xml:space keeps white space in a stylesheet',
    root('<a> </a><b xml:space="preserve"> </b>'),
    '<a/>',
    '<a/><b xml:space="preserve"> </b>',
  ],
  [
    'an import ranks below its importer, and apply-imports reaches it',
    '<xsl:import href="base.xsl"/>' + rule('i', '[<xsl:apply-imports/>]', 'priority="-5"'),
    LIST,
    '[2][B][1]',
    { 'base.xsl': sheet(rule("i[@k='a']", 'B')) },
  ],
  [
    'an include ranks with its includer',
    rule('i', 'A') + '<xsl:include href="part.xsl"/>',
    LIST,
    'BBB',
    { 'part.xsl': sheet(rule('i', 'B')) },
  ],
  [
    'a document is the same each time',
    root(valueOf("concat(document('d.xml')/d, count(document('d.xml') | document('d.xml')))")),
    '<a/>',
    'x1',
    { 'd.xml': '<d>x</d>' },
  ],
  ['a stylesheet reads itself', '<my:t>table</my:t>' + root(valueOf("document('')/*/my:t")), '<a/>', 'table'],
  [
    'an unknown extension falls back',
    root('<ext:e><xsl:fallback>F</xsl:fallback></ext:e><xsl:if test="0"><ext:e/>' + valueOf('ext:f()') + '</xsl:if>'),
    '<a/>',
    'F',
  ],
  [
    'a fragment becomes a node-set',
    root(`<xsl:variable name="f"><b>1</b><b>2</b></xsl:variable>${valueOf('sum(exsl:node-set($f)/b)')}`),
    '<a/>',
    '3',
  ],
  [
    'functions recurse',
    '<func:function name="my:f"><xsl:param name="n"/><xsl:choose><xsl:when test="$n = 0"><func:result select="1"/></xsl:when><xsl:otherwise><func:result select="$n * my:f($n - 1)"/></xsl:otherwise></xsl:choose></func:function>' +
      root(valueOf('my:f(5)')),
    '<a/>',
    '120',
  ],
  [
    'a dynamic expression sees variables and the focus',
    root(
      `<xsl:variable name="v" select="2"/>${each('l/i', valueOf("dyn:evaluate(concat('$v * ', 'position()'))"))}${valueOf("count(dyn:map(l/i, '@k'))")}`,
    ),
    LIST,
    '2463',
  ],
];
