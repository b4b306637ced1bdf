// `XSLTProcessor` beside Chromium's own, which is the oracle.
/* global Native, XSLTProcessor, DOMParser, document, loadXml, outline, parse, processorFor */
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { addPolyfill } from '../../scripts/browser/chromium.js';
import { startSite } from '../../scripts/browser/site.js';
import { ROOT } from '../../scripts/manifest.js';
import { sheet, usingChromium } from './pages.js';

const open = usingChromium();

async function withBoth(files = {}) {
  const opened = await open({ '/app/': '<!doctype html><div id="box"><b>bold</b></div>', ...files }, '/app/');
  const { page } = opened;
  await page.addScriptTag({ path: join(ROOT, 'scripts/browser/in-page.js') });
  await addPolyfill(page, '/polyfill.js');
  await page.evaluate(() => {
    globalThis.parse = (text) => new DOMParser().parseFromString(text, 'text/xml');
    globalThis.processorFor = (Processor, stylesheet) => {
      const processor = new Processor();
      processor.importStylesheet(typeof stylesheet === 'string' ? parse(stylesheet) : stylesheet);
      return processor;
    };
  });
  /** Runs a function in the page with each class, and gives our answer if it is Chromium's too. */
  const agreed = async (work, argument) => {
    const [ours, theirs] = await page.evaluate(
      `[XSLTProcessor, Native].map((Processor) => (${work})(Processor, ${JSON.stringify(argument)}))`,
    );
    expect(ours).toEqual(theirs);
    return ours;
  };
  return { ...opened, agreed };
}

const output = (attributes) => `<xsl:output ${attributes}/>`;

const RESULTS = [
  sheet('a &lt; b&#10;', output('method="text"')),
  sheet('', output('method="text"')),
  sheet('<html><body><table><tr><td>é</td></tr></table></body></html>', output('indent="no"')),
  sheet('<p>€<br/></p>', output('method="html" indent="no" encoding="windows-1251"')),
  sheet('<html lang="en"/>', output('method="html" indent="no" doctype-system="page.dtd"')),
  sheet('<td>cell</td>'),
  sheet('<a b="&#10;">€</a>', output('method="xml" encoding="us-ascii" standalone="yes"')),
  sheet('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>'),
  sheet('<p><xsl:text disable-output-escaping="yes">&lt;i>x&lt;/i></xsl:text></p>'),
  sheet('<p><xsl:for-each select="//i"><xsl:sort/><xsl:value-of select="."/></xsl:for-each></p>'),
  sheet('<p><xsl:value-of select="//i"/></p>', '', '3.0'),
  sheet('<p/><xsl:message terminate="yes">stop</xsl:message>'),
  sheet('<p/>', '<xsl:import href="missing.xsl"/>'),
  '<not-a-stylesheet/>',
];

test('results become the nodes that they become in Chromium', async () => {
  const { agreed, requests } = await withBoth();
  const transform = (Processor, text) => {
    const processor = processorFor(Processor, text);
    const source = parse('<r><i>b</i><i>A</i><i>é</i><i>a</i><i>z</i></r>');
    const result = processor.transformToDocument(source);
    const fragments = [document, source].map((owner) => {
      const fragment = processor.transformToFragment(source, owner);
      // Chromium keeps the line end that follows a document type.
      return [outline(fragment, text.includes('doctype')), fragment?.ownerDocument === owner];
    });
    return [text, outline(result), result?.contentType, result?.compatMode, fragments];
  };
  for (const text of RESULTS) await agreed(transform, text);
  expect(requests).not.toContain('/polyfill-xslt3.js');
});

test('a source may be an element, a fragment, or part of the page', async () => {
  const { agreed } = await withBoth();
  const copies = await agreed((Processor, text) => {
    const source = parse('<a xmlns:n="urn:n">text<n:b/></a>');
    const fragment = source.createDocumentFragment();
    fragment.append(source.createElement('c'));
    const { firstChild, lastChild } = source.documentElement;
    return [lastChild, fragment, document.querySelector('#box'), firstChild].map((node) =>
      outline(processorFor(Processor, text).transformToFragment(node, source)),
    );
  }, sheet('<xsl:copy-of select="."/>'));
  expect(copies).toEqual(['<{urn:n}b>\n</>', '<c>\n</>', expect.stringContaining('<div id="box">'), null]);
});

test('parameters are strings, and can be read, removed and cleared', async () => {
  const { agreed } = await withBoth();
  const declarations = '<xsl:param name="p" select="1"/><xsl:param xmlns:n="urn:n" name="n:q" select="2"/>';
  const steps = await agreed(
    (Processor, text) => {
      const processor = processorFor(Processor, text);
      return [
        () => processor.setParameter(null, 'p', false),
        () => processor.setParameter('urn:ignored', 'p', `"'`),
        () => processor.setParameter('', '{urn:n}q', null),
        () => processor.setParameter(null, 'no name', 0),
        () => processor.removeParameter(null, 'p'),
        () => processor.clearParameters(),
        () => processor.reset(),
      ].map((step) => [
        step(),
        processor.getParameter(null, 'p'),
        processor.transformToFragment(parse('<a/>'), document)?.textContent,
      ]);
    },
    sheet('<xsl:value-of xmlns:n="urn:n" select="concat($p, boolean($p), $n:q)"/>', declarations),
  );
  expect(steps[0]).toEqual([undefined, 'false', 'falsetrue2']);
});

test('it has the methods of the interface, which refuse what is no node', async () => {
  const { agreed } = await withBoth();
  await agreed((Processor) => {
    const processor = new Processor();
    const names = Object.getOwnPropertyNames(Processor.prototype).sort();
    const refusals = [
      () => processor.importStylesheet('<a/>'),
      () => processor.transformToDocument(null),
      () => processor.transformToFragment(document, document.body),
    ].map((call) => {
      try {
        return call();
      } catch (error) {
        return `${error}`;
      }
    });
    return [
      `${processor}`,
      Processor.name === 'XSLTProcessor',
      names.map((name) => [name, processor[name].length]),
      refusals,
    ];
  });
});

test('a change to an imported stylesheet counts, and the scripts of an HTML fragment run', async () => {
  const { agreed } = await withBoth();
  const heard = await agreed((Processor, text) => {
    const stylesheet = parse(text);
    const processor = processorFor(Processor, stylesheet);
    globalThis.heard = [];
    document.body.append(processor.transformToFragment(stylesheet, document));
    stylesheet.querySelector('script').textContent = 'heard.push(2)';
    document.body.append(processor.transformToFragment(stylesheet, document));
    return globalThis.heard;
  }, sheet('<script>heard.push(1)</script>'));
  expect(heard).toEqual([1, 2]);
});

test("imports and documents come from the page's origin, and from no other", async () => {
  const headers = { 'access-control-allow-origin': '*' };
  const other = await startSite({
    '/a.xml': { body: '<a>other</a>', headers },
    '/b.xml': { body: '<a>other</a>', headers },
  });
  onTestFinished(other.close);
  const read = (href) => `[<xsl:value-of select="document('${href}')"/>]`;
  const { page } = await withBoth({
    '/xsl/main.xsl': sheet('<xsl:apply-imports/>', '<xsl:import href="lib/base.xsl"/>'),
    '/xsl/lib/base.xsl': sheet(
      ['words.xml', '/top.xml', 'missing.xml', `${other.url}/a.xml`, '/away.xml'].map(read).join(''),
    ),
    '/xsl/lib/words.xml': Buffer.from('<?xml version="1.0" encoding="windows-1252"?><a>\x80</a>', 'latin1'),
    '/top.xml': '<a>top</a>',
    '/away.xml': { status: 302, headers: { location: `${other.url}/b.xml` } },
    '/xsl/foreign.xsl': sheet('', `<xsl:import href="${other.url}/base.xsl"/>`),
  });
  const transform = (url) =>
    processorFor(XSLTProcessor, loadXml(url)).transformToFragment(parse('<a/>'), document)?.textContent;
  // Chromium is no oracle here: from a script, its document() gives nothing at all.
  expect(await page.evaluate(transform, '/xsl/main.xsl')).toBe('[€][top][][][]');
  expect(await page.evaluate(transform, '/xsl/foreign.xsl')).toBeUndefined();
  expect(other.requests.filter((path) => path !== '/b.xml')).toEqual([]);
});

test('a failure names its cause and its place on the console', async () => {
  const { page, log } = await withBoth({ '/bad.xsl': sheet('\n<xsl:value-of select="$nope"/>') });
  const result = await page.evaluate(() =>
    processorFor(XSLTProcessor, loadXml('/bad.xsl')).transformToDocument(document.head),
  );
  expect(result).toBeNull();
  expect(log).toEqual([expect.stringMatching(/\/bad\.xsl:2:\d+: .*\$nope/)]);
});

test('the polyfill leaves a working processor in place', async () => {
  const page = '<script>Native = XSLTProcessor</script><script src="/polyfill.js"></script>';
  expect(await (await open({ '/': page }, '/')).page.evaluate(() => XSLTProcessor === Native)).toBe(true);
});
