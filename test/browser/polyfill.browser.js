// The polyfill in a Chromium whose XSLT is turned off.
/* global DOMParser, XSLTProcessor, document, getComputedStyle, location */
import { describe, expect, test, vi } from 'vitest';
import { sheet, usingChromium } from './pages.js';

const open = usingChromium({ xslt: false });

const SCRIPT = '<script xmlns="http://www.w3.org/1999/xhtml" src="/polyfill.js"/>';
const feed = (href, content = '') =>
  `<?xml-stylesheet type="text/xsl" href="${href}"?><rss>${SCRIPT}<title>News &amp; more</title>${content}</rss>`;

const pageWith = (body, xmlns = '') => `<html lang="en" ${xmlns}>
  <head><title><xsl:value-of select="rss/title"/></title><link rel="stylesheet" href="/page.css"/></head>
  <body><h1><xsl:value-of select="count(rss/*)"/></h1>${body}</body></html>`;

const FILES = {
  '/page.css': 'h1 { color: rgb(1, 2, 3) }',
  '/first.js': `heard = ['first'];
    document.addEventListener('DOMContentLoaded', () => heard.push('ready'));
    addEventListener('load', () => heard.push('load'));`,
  '/deferred.js': "heard.push('deferred')",
  '/last.js': "heard.push(document.createElement('b').style && typeof XSLTProcessor)",
};
const SCRIPTS = '<script src="/first.js"/><script defer="defer" src="/deferred.js"/><script src="/last.js"/>';
const policy = (sources) => ({ 'content-security-policy': `script-src 'self' ${sources}` });

describe('in an XML document', () => {
  test.each([
    ['HTML', '', {}, true],
    ['XHTML', 'xmlns="http://www.w3.org/1999/xhtml"', {}, false],
    ['HTML under a policy without unsafe-inline', '', policy("'unsafe-eval'"), false],
  ])('it shows %s with its title, styles and scripts', async (_, xmlns, headers, isHtml) => {
    const files = {
      ...FILES,
      '/feed.xml': { body: feed('feed.xsl'), headers },
      '/feed.xsl': sheet(pageWith(SCRIPTS, xmlns)),
    };
    const { page, log, url, requests } = await open(files, '/feed.xml?a#b');
    const state = () => ({
      title: document.title,
      lang: document.documentElement.lang,
      heading: document.querySelector('h1').textContent,
      color: getComputedStyle(document.querySelector('h1')).color,
      scripts: document.querySelectorAll('script').length,
      heard: globalThis.heard,
      isHtml: document.contentType === 'text/html',
      href: location.href,
    });
    await vi.waitFor(
      async () =>
        expect(await page.evaluate(state)).toEqual({
          title: 'News & more',
          lang: 'en',
          heading: '1',
          color: 'rgb(1, 2, 3)',
          scripts: 3,
          heard: ['first', 'function', 'deferred', 'ready', 'load'],
          isHtml,
          href: `${url}/feed.xml?a#b`,
        }),
      20_000,
    );
    expect(log).toEqual([]);
    expect(requests).not.toContain('/polyfill-xslt3.js');
  });

  test('an HTML page is a true HTML document when it has loaded, and after going back to it', async () => {
    const body = `<script>document.write('&lt;p>written'); document.querySelector('p').innerHTML += '&lt;br>'</script>`;
    const top = '<xsl:output doctype-system="about:legacy-compat"/>';
    const { page, url } = await open(
      { '/feed.xml': feed('/feed.xsl'), '/feed.xsl': sheet(pageWith(body), top), '/': '<p>' },
      '/feed.xml',
    );
    const state = () => [document.compatMode, document.querySelector('p').outerHTML];
    expect(await page.evaluate(state)).toEqual(['CSS1Compat', '<p>written<br></p>']);
    await page.goto(url);
    await page.goBack();
    await page.waitForSelector('br', { state: 'attached' });
    expect(await page.title()).toBe('News & more');
  });

  test.each([
    ['text', sheet('<xsl:value-of select="rss/title"/>', '<xsl:output method="text"/>'), 'pre'],
    [
      'SVG',
      sheet('<svg xmlns="http://www.w3.org/2000/svg"><text y="20"><xsl:value-of select="rss/title"/></text></svg>'),
      'text',
    ],
  ])('it shows %s', async (_, stylesheet, selector) => {
    const { page } = await open({ '/feed.xml': feed('feed.xsl'), '/feed.xsl': stylesheet }, '/feed.xml');
    expect(await page.locator(selector).textContent()).toBe('News & more');
  });

  test('the stylesheet may be part of the document', async () => {
    const embedded = sheet(pageWith('')).replace(' ', ' id="own" ');
    const { page } = await open({ '/feed.xml': feed('#own', embedded) }, '/feed.xml');
    expect(await page.title()).toBe('News & more');
  });

  test.each([
    ['a stylesheet that is missing', 'none.xsl', {}, /404 for ".*\/none\.xsl"/],
    ['a policy without unsafe-eval', 'feed.xsl', policy(''), /'unsafe-eval'.*precompile/],
  ])('after %s the XML stays, and the console says why', async (_, href, headers, message) => {
    const { page, log } = await open(
      { '/feed.xml': { body: feed(href), headers }, '/feed.xsl': sheet(pageWith('')) },
      '/feed.xml',
    );
    expect(await page.evaluate(() => document.documentElement.nodeName)).toBe('rss');
    expect(log).toEqual([expect.stringMatching(message)]);
  });
});

describe('the second file', () => {
  const later = (body) => sheet(body.replace('@', '<xsl:value-of select="upper-case(rss/title)"/>'), '', '3.0');

  test('is loaded for a feed whose stylesheet needs XSLT 3.0', async () => {
    const { page, log } = await open(
      { '/a/feed.xml': feed('feed.xsl'), '/a/feed.xsl': later(pageWith('<p>@</p>')) },
      '/a/feed.xml',
    );
    expect([await page.locator('p').textContent(), log]).toEqual(['NEWS & MORE', []]);
  });

  test.each([
    ['is loaded once by XSLTProcessor', {}, 'A', 1, []],
    [
      'is named if it is missing',
      { '/polyfill-xslt3.js': { status: 404 } },
      undefined,
      2,
      [/Serve polyfill-xslt3\.js/, /3\.0/],
    ],
  ])('%s', async (_, files, result, count, messages) => {
    const { page, log, requests } = await open({ '/': '<script src="/polyfill.js"></script>', ...files }, '/');
    const transform = (text) => {
      const parse = (xml) => new DOMParser().parseFromString(xml, 'text/xml');
      const processor = new XSLTProcessor();
      processor.importStylesheet(parse(text));
      return processor.transformToFragment(parse('<rss><title>a</title></rss>'), document)?.textContent;
    };
    for (const body of ['@', '<p>@</p>']) expect(await page.evaluate(transform, later(body))).toBe(result);
    expect(requests.filter((path) => path === '/polyfill-xslt3.js')).toHaveLength(count);
    expect(log).toEqual(messages.map((message) => expect.stringMatching(message)));
  });
});
