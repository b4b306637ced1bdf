import iconv from 'iconv-lite';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { BACKENDS, folderWith, sheet, thrownBy, useOwnCache } from './workspace.js';

useOwnCache();

const root = folderWith({
  'page.xsl': sheet(`<xsl:output method="html" version="4.01" encoding="Shift_JIS" indent="no" use-character-maps="m"/>
      <xsl:character-map name="m"><xsl:output-character character="§" string="&amp;sect;"/></xsl:character-map>
      <xsl:template match="/result">
        <html><head><script title="{text}">{translate(text, 'é', '')}<xsl:comment select="translate(text, 'é', '')"/></script></head><body><p>{text}</p></body></html>
      </xsl:template>`),
  'feed.xsl': sheet(
    '<xsl:output method="html" version="1.0" indent="no"/><xsl:template match="/"><html><br/></html></xsl:template>',
  ),
  'data.xsl': sheet(`<xsl:output method="json" encoding="US-ASCII"/>
      <xsl:template match="/result"><xsl:sequence select="map { 'text': string(text) }"/></xsl:template>`),
  'many.xsl': sheet(`<xsl:output name="app:feed" method="xml" encoding="windows-1252" cdata-section-elements="app:c"/>
      <xsl:template match="/result">
        <xsl:for-each select="item">
          <xsl:result-document href="{href}" format="{format}" method="{method}" output-version="1.0" indent="no">
            <xsl:element name="{name}" namespace="{uri}">{text}</xsl:element>
          </xsl:result-document>
        </xsl:for-each>
        <xsl:if test="not(item/href = '')">
          <html xmlns="http://www.w3.org/1999/xhtml"><body><br/></body></html>
        </xsl:if>
      </xsl:template>`),
});

const item = (fields) => ({ href: 'a', format: 'app:feed', method: 'xml', name: 'c', uri: '', text: 'x', ...fields });

describe.each(BACKENDS)('backend %s', (backend) => {
  const engine = new XsltEngine({ backend, root });

  function documentsOf(items) {
    const documents = {};
    engine.render('many.xsl', items.map(item), { onDocument: (href, text) => (documents[href] = text) });
    return documents;
  }

  test('old HTML versions and any encoding work, beside the character maps of the stylesheet', () => {
    const view = engine.load('page.xsl');
    expect(view.output).toEqual({ method: 'html', encoding: 'Shift_JIS' });
    const page = iconv.decode(view.transformToBytes('<result><text>日é/§</text></result>'), 'Shift_JIS');
    expect(page).toContain('charset=Shift_JIS');
    expect(page).toContain('<p>日&#233;/&sect;</p>');
    expect(view.render({ text: 'é' }, { encoding: 'UTF-8' })).toMatch(/charset=UTF-8.*<p>é<\/p>/);
  });

  test.each([
    '"></script><b>',
    `"'></script><b>`,
    '</script><b>',
    '</SCRIPT ><b>',
    '<!--<script>',
    '<!--',
    '--><script>',
    '<?</script><b>',
    '\uFFFF</script><b>',
  ])('a browser sees %j end no script', (text) => {
    const { document } = new JSDOM(engine.render('page.xsl', { text }, { encoding: 'UTF-8' })).window;
    expect([...document.querySelectorAll('head *, body *')].map((node) => node.localName)).toEqual([
      'meta',
      'script',
      'p',
    ]);
  });

  test('HTML of version 1.0 is written as HTML5', () => {
    expect(engine.render('feed.xsl', {})).toMatch(/^<!DOCTYPE html>\s*<html><br><\/html>\s*$/i);
  });

  test('JSON spells what its encoding lacks', () => {
    const json = engine.render('data.xsl', { text: 'é😀/' });
    expect(json).toMatch(/^[ -~]+$/);
    expect(JSON.parse(json)).toEqual({ text: 'é😀/' });
  });

  test('with no xsl:output, an XHTML root chooses that method', () => {
    expect(engine.load('many.xsl').serialize({ model: [] })).toMatchObject({
      method: 'xhtml',
      text: expect.stringContaining('<br />'),
    });
  });

  test('result documents keep their href, format and safety', () => {
    const documents = documentsOf([
      { href: '../a b/100%.xml?é', uri: 'urn:app', text: '€日]]>]]>' },
      { href: 'plain', text: '<' },
      { href: 'page', method: 'html', name: 'script', text: '</script>' },
      { href: 'text', method: 'text', text: '</script>' },
    ]);
    const declaration = '<?xml version="1.0" encoding="windows-1252"?>';
    expect(documents).toEqual({
      '../a b/100%.xml?é': `${declaration}<c xmlns="urn:app"><![CDATA[€]]>&#26085;<![CDATA[]]]]><![CDATA[>]]]]><![CDATA[>]]></c>`,
      plain: `${declaration}<c>&lt;</c>`,
      page: '<script><\\/script></script>',
      text: '</script>',
    });
  });

  test('a result document without an href is the page', () => {
    const view = engine.load('many.xsl');
    expect(view.render([item({ href: '', method: 'text' })])).toBe('x');
    const source = '<result><item><href/><format>app:feed</format><method>xml</method><name>c</name></item></result>';
    expect(view.transformToDocument(source).documentElement.nodeName).toBe('c');
  });

  test('no document is handed over by a render that fails', () => {
    const handed = [];
    const render = (items) => engine.render('many.xsl', items.map(item), { onDocument: (href) => handed.push(href) });
    expect(thrownBy(() => render([{}, {}])).code).toBe('XTDE1490');
    expect(thrownBy(() => render([{}, { href: 'b', method: 'text', text: '日' }])).code).toBe(
      backend === 'saxon' ? 'UNENCODABLE_TEXT' : 'SERE0008',
    );
    expect(handed).toEqual([]);
  });
});
