import { expect, test } from 'vitest';
import { parseXml, XsltEngine } from '../../src/index.js';

// Each is an entry of "What is not checked" in docs/xml.md. Programs may rely on them, so they stay accepted.
const inSubset = (declarations) => `<!DOCTYPE a [${declarations}]><a/>`;

test.each([
  ' <?xml version="1.0"?><a/>',
  '<?xml version="1.0"\u00A0encoding="UTF-8"?><a/>',
  '<!DOCTYPE a PUBLIC "{}" "a.dtd"><a/>',
  inSubset('<!ELEMENT a (b, c | d)>'),
  inSubset('<!ELEMENT a (b | #PCDATA)*>'),
  inSubset('<!ELEMENT a (#PCDATA | b)>'),
  inSubset('<!ATTLIST a b (×) #IMPLIED>'),
  inSubset('<!ATTLIST a b NOTATION (1) #IMPLIED>'),
  inSubset('<!ENTITY b:c "">'),
  inSubset('<!NOTATION b:c SYSTEM "">'),
  inSubset('<!ENTITY % p "<!ELEMENT a">%p; EMPTY>'),
  inSubset('<!ENTITY % p "<![INCLUDE[">%p;<!ENTITY % q "]]>">%q;'),
  inSubset('<!ENTITY % p "EMPTY"><!ENTITY % q "<!ELEMENT a &#37;p;>">%q;'),
])('%s is accepted', (xml) => {
  expect(parseXml(xml).documentElement.nodeName).toBe('a');
});

test.each([
  ['<?xml version="1.0" standalone="yes"?>', ''],
  ['', '<?xml version="1.0"?>'],
  ['', '<?xml version="1.0" encoding="UTF-8" standalone="no"?>'],
])('a document that starts with "%s" takes an entity from a DTD that starts with "%s"', (own, ofDtd) => {
  const engine = new XsltEngine({ resolver: () => `${ofDtd}<!ENTITY e "text">` });
  const view = engine.compile(
    '<b xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:value-of select="."/></b>',
  );
  expect(view.transform(`${own}<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>`, { loadDtd: true })).toContain('<b>text</b>');
});
