// happy-dom and linkedom leave out parts of the DOM that namespaces rest on.
import { Window } from 'happy-dom';
import { DOMParser } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { parseXml, XsltEngine } from '../../src/index.js';
import { inner, sheet } from './inner.js';

const PARSERS = { 'happy-dom': new new Window().DOMParser(), linkedom: new DOMParser() };
const SOURCES = [
  '<r><a b="1">x</a></r>',
  '<o xmlns="urn:d" xmlns:n="urn:n"><n:A n:x="1" yY="2" xml:lang="en">t<!--c--><bB xmlns="">&amp;</bB><Cc/></n:A></o>',
  '<html xmlns="http://www.w3.org/1999/xhtml"><p><m xmlns="urn:m"><g/></m></p></html>',
];
const names = new XsltEngine().compile(
  sheet(
    '',
    `<xsl:template match="/"><xsl:for-each select="//* | //@*">
    <xsl:value-of select="concat(name(), '=', namespace-uri(), ':', local-name(), ' ')"/></xsl:for-each></xsl:template>`,
  ),
);

describe.each(Object.entries(PARSERS))('%s', (_, parser) => {
  it.each(SOURCES)('shows %s as it is written', (xml) => {
    const document = parser.parseFromString(xml, 'text/xml');
    expect(inner(document)).toBe(xml);
    expect(names.transform(document)).toBe(names.transform(xml));
    const below = (top) => inner(top.documentElement.firstChild);
    expect(below(document)).toBe(below(parseXml(xml)));
  });

  it('keeps HTML in its namespace', () => {
    const document = parser.parseFromString('<html><body><P class="a">x</P></body></html>', 'text/html');
    expect(inner(document.querySelectorAll('p'))).toBe('<p xmlns="http://www.w3.org/1999/xhtml" class="a">x</p>');
  });
});

it('a processing instruction of happy-dom has its target', () => {
  expect(inner(new Window().document.createProcessingInstruction('go', 'on'))).toBe('<?go on?>');
});
