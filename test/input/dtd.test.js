import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { XsltViewError } from '../../src/errors/xslt-view-error.js';
import { damagedDocumentWithDtd, documentWithDtd } from './dtd-arbitrary.js';
import { outline, parse, refusal } from './reading.js';

const withSubset = (subset, root) => `<!DOCTYPE a [${subset}]>${root}`;

test.each([
  ['markup in an entity', '<!ENTITY e "1<b>&f;</b>2"><!ENTITY f "x">', '<a>0&e;3</a>', 'a("01" b("x") "23")'],
  ['the first declaration', '<!ENTITY e "1"><!ENTITY e "2">', '<a>&e;</a>', 'a("1")'],
  ['prefixes of the place of use', '<!ENTITY e "<p:b/>">', '<a xmlns:p="u">&e;</a>', 'a({u}b())'],
  ['an entity as a namespace', '<!ENTITY e "u">', '<a xmlns="&e;"/>', '{u}a()'],
  ['quotes in a value', "<!ENTITY e '\"'>", '<a b="&e;"/>', 'a[b="]()'],
  [
    'double escaping (§D)',
    '<!ENTITY e "(&#38;#38;) (&#38;#38;#38;) (&amp;amp;)">',
    '<a>&e;</a>',
    'a("(&) (&#38;) (&amp;)")',
  ],
  [
    'a declaration made by parameter entities (§D)',
    `<!ENTITY % xx '&#37;zz;'><!ENTITY % zz '&#60;!ENTITY tricky "error-prone" >' >%xx;`,
    '<a>&tricky;</a>',
    'a("error-prone")',
  ],
  [
    'normalization (§3.3.3)',
    '<!ENTITY d "&#xD;"><!ENTITY a "&#xA;"><!ATTLIST a t NMTOKENS #IMPLIED u NMTOKENS #IMPLIED>',
    '<a c="&d;&d;A&a;&#x20;&a;B" t="&d;&d;A&a;&#x20;&a;B" u="&#xd;A&#xa;"/>',
    'a[c=  A   B][t=A B][u=\rA\n]()',
  ],
  [
    'defaults',
    '<!ATTLIST a x CDATA "1" y (m|n) #FIXED " m " z CDATA #IMPLIED x CDATA "2">',
    '<a><a x="3"/></a>',
    'a[x=1][y=m](a[x=3][y=m]())',
  ],
  ['a default namespace', '<!ATTLIST a xmlns CDATA #FIXED "u">', '<a><b/></a>', '{u}a({u}b())'],
  ['what changes nothing', '<!ELEMENT a (b,(c|d)*)+><!NOTATION n PUBLIC "n"><!--]>--><?p ]>?>', '<a/>', 'a()'],
])('%s', (_, subset, root, expected) => expect(outline(parse(withSubset(subset, root)))).toBe(expected));

test.each([
  ['<!ENTITY e "&f;"><!ENTITY f "&e;">', '<a>&e;</a>', /&e; refers to itself/],
  ['<!ENTITY e "<b>">', '<a>&e;</b></a>', /not closed.*in the entity &e;/],
  ['<!ENTITY e "</a>">', '<a>&e;', /started outside the entity/],
  ['<!ENTITY e "<">', '<a b="&e;"/>', /may not hold </],
  ['<!ENTITY e SYSTEM "e.xml">', '<a b="&e;"/>', /external entity/],
  ['<!ENTITY e SYSTEM "e.xml">', '<a>&e;</a>', /loadDtd/],
  ['<!ENTITY e SYSTEM "e.gif" NDATA n>', '<a>&e;</a>', /not XML/],
  ['<!ENTITY e "100%">', '<a/>', /bare %.*&#37;/],
  ['%p;', '<a/>', /%p; is not declared/],
  ['<!ENTITY % p "CDATA"><!ATTLIST a x %p; #IMPLIED>', '<a/>', /only in an external DTD/],
  ['<![INCLUDE[]]>', '<a/>', /only in an external DTD/],
  ['<!ELEMENT a (b>', '<a/>', /Expected/],
  ['<!ATTLIST a x TEXT #IMPLIED>', '<a/>', /type of an attribute/],
])('refuses %s', (subset, root, cause) =>
  expect(refusal(() => parse(withSubset(subset, root))).message).toMatch(cause),
);

test('IDs and unparsed entities', () => {
  const subset = '<!ATTLIST b k ID #IMPLIED><!ENTITY pic SYSTEM "img/p.gif" NDATA gif>';
  const root = parse(withSubset(subset, '<a k="0"><b k=" 1 ">first</b><b k="1"/><c xml:id="2">second</c></a>'));
  const { ids, unparsedEntities } = root.documentInfo();
  expect([...ids].map(([id, element]) => `${id} ${element.stringValue()}`)).toEqual(['1 first', '2 second']);
  expect([...unparsedEntities]).toEqual([['pic', 'file:///img/p.gif']]);
});

describe('external parts', () => {
  const xml = '<!DOCTYPE a PUBLIC "-//A" "dtd/a.dtd" [<!ENTITY % draft "INCLUDE">]><a>&state;&part;</a>';
  const files = {
    'dtd/a.dtd': `<?xml encoding="UTF-8"?><!ENTITY % draft "IGNORE"><!ENTITY % more SYSTEM "more.ent">%more;
      <![IGNORE[ <![INCLUDE[ <!ENTITY state "ignored"> ]]> nonsense ]]>
      <![ %draft; [ <!ENTITY state "draft of %type;"> ]]> <!ENTITY state "final">
      <!ATTLIST a x %type; " 1 ">`,
    'dtd/more.ent': '<!ENTITY % type "NMTOKEN"><!ENTITY part SYSTEM "../text/part.xml">',
    'text/part.xml': Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><b>\xE9</b>', 'latin1'),
  };

  test('are read relative to their declaration, each in its encoding', () => {
    const root = parse(xml, { files });
    expect(outline(root)).toBe('a[x=1]("draft of NMTOKEN" b("é"))');
    expect([...root.documentInfo().entityBases.values()]).toEqual(['file:///text/part.xml']);
  });

  test('have their own places', () => {
    const error = refusal(() => parse(xml, { files: { ...files, 'text/part.xml': '\n<b></c>' } }));
    expect(error).toMatchObject({ file: 'text/part.xml', line: 2, column: 4 });
  });

  test('may be missing until they are needed', () => {
    const dtd = '<!ENTITY % gone SYSTEM "gone">%gone;<!ATTLIST a y %its; "1"><!ENTITY gap "%its;"><!ENTITY e "x">';
    const read = (content) => parse(`<!DOCTYPE a SYSTEM "a.dtd"><a>${content}</a>`, { files: { 'a.dtd': dtd } });
    expect(outline(read('&e;'))).toBe('a("x")');
    expect(refusal(() => read('&gap;')).message).toMatch(/&gap; is not declared.*No gone/);
    expect(refusal(() => parse(xml)).message).toMatch(/&state;.*dtd\/a.dtd.*loadDtd/);
  });
});

describe('entityBytes', () => {
  const tower = (leaf) =>
    Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i} "${i === 0 ? leaf : `&e${i - 1};`.repeat(10)}">`).join('');
  const defaults = `<!ATTLIST b ${Array.from({ length: 100 }, (_, i) => `x${i} CDATA ""`).join(' ')}>`;

  test.each([
    ['text', tower('ha'), '<a>&e11;</a>'],
    ['nothing', tower(''), '<a>&e11;</a>'],
    ['an attribute', tower('ha'), '<a b="&e11;"/>'],
    ['one long entity', `<!ENTITY e "${'x'.repeat(1000)}">`, `<a>${'&e;'.repeat(1000)}</a>`],
    ['default attributes', defaults, `<a>${'<b/>'.repeat(1000)}</a>`],
  ])('stops the multiplying of %s', (_, subset, root) => {
    const error = refusal(() => parse(withSubset(subset, root), { limits: { entityBytes: 50_000 } }));
    expect(error.message).toMatch(/limits.entityBytes is 50000/);
  });
});

test('any DTD gives a tree or an error with a place', () => {
  const property = fc.property(fc.oneof(documentWithDtd, damagedDocumentWithDtd), ({ xml, files }) => {
    try {
      return parse(xml, { files }).kind === 9;
    } catch (error) {
      return error instanceof XsltViewError && error.line > 0;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
