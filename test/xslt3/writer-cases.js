// Expected values follow XSLT 3.0 §5.7 and Serialization 3.1. One that is a W3C code stands for that error.
export const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const BARE = 'omit-xml-declaration="yes"';
const META = '<meta http-equiv="Content-Type" content="text/html; charset=UTF-8"';

const sequence = (select) => `<xsl:sequence select="${select}"/>`;
const valueOf = (select) => `<xsl:value-of select="${select}"/>`;
const attribute = '<xsl:attribute name="a">1</xsl:attribute>';
const UNESCAPED = '<xsl:text disable-output-escaping="yes">&lt;</xsl:text>';
const namespace = (name, uri) => `<xsl:namespace name="${name}">${uri}</xsl:namespace>`;
const made = (content, select) =>
  `<xsl:variable name="v" as="item()*">${content}</xsl:variable><e>${valueOf(select)}</e>`;

export const writerSheet = (output, body) => `
  <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
      xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="xs">
    <xsl:output ${output}/>
    <xsl:character-map name="m">
      <xsl:output-character character="«" string="&lt;%"/><xsl:output-character character="§" string='"'/>
    </xsl:character-map>
    <xsl:template name="xsl:initial-template">${body}</xsl:template>
  </xsl:stylesheet>`;

/** Each is the same whether it goes to the page, to a temporary tree or into a sequence. */
export const CONTENT = [
  [`<e>${sequence('1, 2')}${sequence("[3, ['a']]")}</e>`, '<e>1 2 3 a</e>'],
  [`<e>${sequence('1')}<b/>${sequence('2')}<b>${sequence('3')}</b>${sequence('4')}</e>`, '<e>1<b/>2<b>3</b>4</e>'],
  [`<e>${sequence('1')}${valueOf("''")}${sequence('2')}</e>`, '<e>12</e>'],
  [`<e>${sequence('1')}<xsl:document>${sequence('2')}</xsl:document>${sequence('3')}</e>`, '<e>123</e>'],
  [`<e>${sequence("'', ''")}</e>`, '<e> </e>'],
  [`<e>${sequence("''")}${attribute}</e>`, '<e a="1"/>'],
  [`<e>x${attribute}</e>`, 'XTDE0410'],
  [`<e><b/>${namespace('p', 'u')}</e>`, 'XTDE0410'],
  [`<e><xsl:document>${attribute}</xsl:document></e>`, 'XTDE0420'],
  [`<e>${namespace('p', 'u')}${namespace('p', 'v')}</e>`, 'XTDE0430'],
  [`<p:e xmlns:p="u">${namespace('p', 'v')}</p:e>`, 'XTDE0430'],
  [
    `<p:e xmlns:p="u" xsl:exclude-result-prefixes="p">${namespace('p', 'v')}</p:e>`,
    '<p_1:e xmlns:p="v" xmlns:p_1="u"/>',
  ],
  [
    `<xsl:variable name="t"><a xmlns:p="u" p:b=""><c/></a></xsl:variable>
     ${made('<xsl:copy-of select="$t/a" copy-namespaces="no"/>', 'in-scope-prefixes($v/c)')}`,
    '<e>xml</e>',
  ],
  [
    '<xsl:variable name="t"><a><p:b xmlns:p="u"/></a></xsl:variable><e xmlns="v"><xsl:copy-of select="$t"/></e>',
    '<e xmlns="v"><a xmlns=""><p:b xmlns:p="u"/></a></e>',
  ],
  [`<e>${namespace('', 'u')}</e>`, 'XTDE0440'],
  [`<e>${sequence('map {}')}</e>`, 'XTDE0450'],
  [`<xsl:element name="p:e" namespace="u">${namespace('p', 'v')}</xsl:element>`, '<p_1:e xmlns:p="v" xmlns:p_1="u"/>'],
  [
    '<e xmlns:p="u"><xsl:element name="f"><xsl:attribute name="p:a" namespace="v"/></xsl:element></e>',
    '<e xmlns:p="u"><f xmlns:p="v" p:a=""/></e>',
  ],
  [
    '<e xmlns="u" xsl:inherit-namespaces="no"><xsl:element name="p:f" namespace="v"/></e>',
    '<e xmlns="u"><p:f xmlns:p="v" xmlns=""/></e>',
  ],
  [
    `<e><xsl:attribute name="a" separator="-">x${valueOf('1')}<b>y<i>z</i></b>${sequence('2, [3]')}</xsl:attribute></e>`,
    '<e a="x1-yz-2-3"/>',
  ],
  [`<e><xsl:try>a<b>x${attribute}</b><xsl:catch>caught</xsl:catch></xsl:try></e>`, '<e>caught</e>'],
  [made(`a${valueOf("''")}b${attribute}<b/>`, 'count($v), count($v/..), count($v/root())'), '<e>5 0 5</e>'],
  [made('<b/>', '$v is $v/., root($v) instance of element()'), '<e>true true</e>'],
  [made('<xsl:document><b xml:id=" k ">x</b></xsl:document>', "id('k', $v)"), '<e>x</e>'],
  [
    `<xsl:variable name="t"><a xml:base="http://h/d/"><b/></a></xsl:variable>
     ${made(`<xsl:copy-of select="$t/a/b"/>${sequence('$t/a/b')}`, '$v ! (. is $t/a/b), base-uri($v[1])')}`,
    '<e>false true http://h/d/</e>',
  ],
];

export const SERIALIZED = [
  ['', '<a/>', '<?xml version="1.0" encoding="UTF-8"?><a/>'],
  [BARE, '<a b="&#x85;">&#x2028;{&#x7F;</a>', '<a b="&#133;">&#8232;{&#127;</a>'],
  [`${BARE} byte-order-mark="yes"`, '<a/>', '\uFEFF<a/>'],
  [`${BARE} item-separator="|"`, `${sequence('1, 2')}<a/>`, '1|2|<a/>'],
  [`${BARE} indent="yes" suppress-indentation="b"`, '<a><b><c/></b></a>', '<a>\n  <b><c/></b>\n</a>\n'],
  [`${BARE} normalization-form="NFC"`, `<a b="e&#x301;">e${valueOf("'&#x301;'")}</a>`, '<a b="é">é</a>'],
  [`${BARE} use-character-maps="m"`, `<a b="«§'">«&lt;</a>`, `<a b='<%"&#39;'><%&lt;</a>`],
  [`${BARE} use-character-maps="m" cdata-section-elements="a"`, '<a>«</a>', '<a><![CDATA[«]]></a>'],
  [
    'version="1.1" undeclare-prefixes="yes"',
    '<xsl:element name="p:a" namespace="u" inherit-namespaces="no"><b/></xsl:element>',
    '<?xml version="1.1" encoding="UTF-8"?><p:a xmlns:p="u"><b xmlns:p=""/></p:a>',
  ],
  [
    '',
    '<html><head><meta http-equiv="content-type"/></head><p>a<br/></p></html>',
    `<!DOCTYPE html><html><head>${META}></head><p>a<br></p></html>`,
  ],
  ['method="html" version="1.0"', '<html/>', '<!DOCTYPE html><html></html>'],
  ['method="html" version="4.01" include-content-type="no"', '<html><head/></html>', '<html><head></head></html>'],
  ['method="html"', '<a href="e&#x301;"/><keygen/>', '<a href="%C3%A9"></a><keygen>'],
  ['method="html" escape-uri-attributes="no"', '<a href="é"/>', '<a href="é"></a>'],
  [
    'method="html"',
    `<p ${XHTML}><br/><script>a&lt;b</script><s:svg xmlns:s="http://www.w3.org/2000/svg"/></p>`,
    `<p ${XHTML}><br><script>a<b</script><svg xmlns="http://www.w3.org/2000/svg"></svg></p>`,
  ],
  [
    BARE,
    `<html ${XHTML}><head/><p/><br/><a href="é"/></html>`,
    `<html ${XHTML}><head>${META} /></head><p></p><br /><a href="%C3%A9"></a></html>`,
  ],
  [
    `${BARE} method="xhtml" html-version="5"`,
    '<h:html xmlns:h="http://www.w3.org/1999/xhtml"><h:br/></h:html>',
    `<!DOCTYPE html><html ${XHTML}><br/></html>`,
  ],
  ['method="text" use-character-maps="m"', `<a>«${sequence('1, 2')}</a>`, '<%1 2'],
  ['method="json"', sequence("map { 'a': [1, 2.5, true(), (), '/&#9;'] }"), '{"a":[1,2.5,true,null,"\\/\\t"]}'],
  ['method="json" encoding="US-ASCII"', '<a>é😀</a>', '"<a>\\u00E9\\uD83D\\uDE00<\\/a>"'],
  ['method="json" indent="yes"', sequence("map { 'a': [1, []] }"), '{\n  "a": [\n    1,\n    []\n  ]\n}'],
  [
    'method="adaptive"',
    `${sequence(`1e0, 'a&quot;', [(1, 2), ()], map { 1: true() }, xs:date('2020-01-02'), abs#1`)}${attribute}`,
    '1.0e0\n"a"""\n[(1,2),()]\nmap{1:true()}\nxs:date("2020-01-02")\nfn:abs#1\na="1"',
  ],
  ['method="text"', valueOf("serialize((1, 2), map { 'item-separator': '' })"), '12'],
  ['method="text"', valueOf("serialize(1, map { 'indent': 'yes' })"), 'XPTY0004'],
  ['method="text"', valueOf("serialize(1, map { 'method': 'pdf' })"), 'SEPM0016'],
  [
    BARE,
    `<xsl:variable name="v" as="text()">${UNESCAPED}</xsl:variable><a>${sequence('$v')}${UNESCAPED}</a>`,
    '<a>&lt;<</a>',
  ],
  [`${BARE} doctype-system="s"`, '<a><b/></a>', '<!DOCTYPE a SYSTEM "s"><a><b/></a>'],
  [
    'method="html" use-character-maps="m" media-type="text/«"',
    '<head/>',
    '<head><meta http-equiv="Content-Type" content="text/<%; charset=UTF-8"></head>',
  ],
  ['method="adaptive" encoding="US-ASCII"', '<xsl:comment>é</xsl:comment>', '<!--&#233;-->'],
  ['method="html"', `<p><br/>x</p>${attribute}`, 'XTDE0420'],
  ['method="html"', `<p><br/>x${attribute}</p>`, 'XTDE0410'],
  ['', `<a>x</a>${sequence('map {}')}`, 'SENR0001'],
  ['doctype-system="a"', '<a/><a/>', 'SEPM0004'],
  ['encoding="none"', '<a/>', 'SESU0007'],
  ['encoding="US-ASCII"', '<é/>', 'SERE0008'],
  ['encoding="US-ASCII" method="text"', 'é', 'SERE0008'],
  [`${BARE} standalone="yes"`, '<a/>', 'SEPM0009'],
  ['undeclare-prefixes="yes"', '<a/>', 'SEPM0010'],
  ['normalization-form="none-such"', '<a/>', 'SESU0011'],
  ['normalization-form="fully-normalized"', '<a>&#x301;</a>', 'SERE0012'],
  ['version="2.0"', '<a/>', 'SESU0013'],
  ['method="html" version="4.0"', '<p>&#x80;</p>', 'SERE0014'],
  ['method="html"', '<xsl:processing-instruction name="p">></xsl:processing-instruction>', 'SERE0015'],
  ['method="json"', sequence("number('x')"), 'SERE0020'],
  ['method="json"', sequence('abs#1'), 'SERE0021'],
  ['method="json"', sequence("map { 1: 1, '1': 2 }"), 'SERE0022'],
  ['method="json"', sequence('1, 2'), 'SERE0023'],
];
