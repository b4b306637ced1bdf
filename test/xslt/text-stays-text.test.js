import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { parse } from 'parse5';
import { describe, expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { engineWith, errorOf, root, sheet } from './sheet.js';
import { holdsWithAnyData, OUTPUTS } from './unsafe-pages.js';

const DATA = '<xsl:value-of select="/result/s"/>';
const render = (output, body, s) =>
  engineWith()
    .compile(sheet(`<xsl:output ${output}/>${root(body)}`))
    .render({ s });

test.each(OUTPUTS)('with <xsl:output %s/>, no data changes the elements that a browser finds', (output) => {
  holdsWithAnyData(output, (declarations) => engineWith().compile(sheet(declarations)));
});

test('XML reads the same text from a CDATA section that was guarded', () => {
  const view = engineWith().compile(sheet(`<xsl:output cdata-section-elements="p"/>${root(`<p>${DATA}</p>`)}`));
  const texts = fc.array(fc.constantFrom('<', '>', 'b', '/', '!', ']', '<![CDATA[')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(
      texts,
      (s) =>
        new JSDOM(view.render({ s }), { contentType: 'text/xml' }).window.document.documentElement.textContent === s,
    ),
    { seed: 1, numRuns: 40 },
  );
});

describe('what cannot start a tag stays as it is', () => {
  test.each([
    [
      'method="html"',
      `<script>${DATA}</script>`,
      'i<n && "<p></textarea>"',
      '<script>i<n && "<p></textarea>"</script>',
    ],
    ['method="html"', `<svg/><style>${DATA}</style>`, '<b>', '<svg></svg><style><b></style>'],
    ['method="html"', `<svg><style>${DATA}</style></svg>`, 'a > b <i>', '<svg><style>a > b &lt;i></style></svg>'],
    ['method="html"', `<xsl:comment>${DATA}</xsl:comment>`, '<title></title>', '<!--<title></title>-->'],
    [
      'omit-xml-declaration="yes" cdata-section-elements="c"',
      `<rss><title/><c>${DATA}</c></rss>`,
      '<p>a</p>',
      '<rss><title/><c><![CDATA[<p>a</p>]]></c></rss>',
    ],
    [
      'omit-xml-declaration="yes" media-type="application/x-php"',
      `<p><xsl:processing-instruction name="php">${DATA}</xsl:processing-instruction></p>`,
      'echo "<b></b>"',
      '<p><?php echo "<b></b>"?></p>',
    ],
  ])('%s %s', (output, body, s, expected) => expect(render(output, body, s)).toBe(expected));
});

describe.each(['1.0', '3.0'])('a processing instruction in XML %s that may be sent as HTML', (version) => {
  const compile = (declarations) =>
    new XsltEngine({ language: version }).compile(sheet(declarations, `version="${version}"`));
  const written = (content, output = '') => {
    const body = root(`<p><xsl:processing-instruction name="php">${content}</xsl:processing-instruction></p>`);
    const declarations = `<xsl:output method="xml" omit-xml-declaration="yes" ${output}/>${body}`;
    return compile(declarations).render({ s: '<b>' }).slice('<p><?php '.length, -'?></p>'.length);
  };

  test.each([
    [`if ($a > 1) echo '&lt;b>x&lt;/b>';`, `if ($a > 1) echo '<b>x</b>';`],
    [`echo '&lt;a href="' . $u . '"><xsl:text>&lt;/a></xsl:text>';`, `echo '<a href="' . $u . '"></a>';`],
  ])('keeps the whole tags of its literal text: %s', (content, expected) => expect(written(content)).toBe(expected));

  test.each([
    '> &lt;b c="d">&lt;/p>',
    '> &lt;b c="',
    '> &lt;b c=">',
    '> &lt;!--',
    '> &lt;xmp>',
    '> &lt;svg>&lt;style>',
  ])('of the text %s lets no data after it become an element', (text) => {
    const instruction = `<xsl:processing-instruction name="p">${text}</xsl:processing-instruction>`;
    const withInstructions = (declarations) => compile(declarations.replaceAll('<xsl:comment>', `${instruction}$&`));
    holdsWithAnyData('method="xml"', withInstructions, { numRuns: 40 });
  });

  test.each([
    [`> ${DATA}`, '> <b>'],
    ['> &lt;a href=">', '> <a href=">'],
    ['> &lt;!--', '> <!--'],
    ['> &lt;script>', '> <script>'],
  ])('keeps %s only with a media-type', (content, exact) => {
    expect(written(content)).toBe(exact.replace('<', '&lt;'));
    expect(written(content, 'media-type="application/x-httpd-php"')).toBe(exact);
  });
});

test.each(['pre', 'textarea', 'listing'])('a browser finds the line break at the start of a %s', (name) => {
  for (const content of [DATA, '<xsl:text>&#10;x</xsl:text>']) {
    const [html] = parse(render('method="html"', `<div><${name} a="{1}">${content}</${name}></div>`, '\nx')).childNodes;
    expect(html.childNodes[1].childNodes[0].childNodes[0].childNodes[0].value).toBe('\nx');
  }
});

describe('a character that the encoding lacks (XSLT 1.0 §16.1, §16.2)', () => {
  test.each([
    ['html', `<script>${DATA}</script>`, 'A script or style'],
    ['html', `<xsl:comment>${DATA}</xsl:comment>`, 'A comment'],
    ['xml', `<xsl:processing-instruction name="p">${DATA}</xsl:processing-instruction>`, 'A processing instruction'],
    ['xml', '<a><café/></a>', 'A name'],
    ['html', '<a><b x="1" café="2"/></a>', 'A name'],
    ['xml', '<a xmlns:é="urn:e"/>', 'A name'],
    ['xml', '<xsl:element name="{/result/s}"/>', 'A name'],
  ])('is an error in %s %s', (method, body, place) => {
    const error = errorOf(() => render(`method="${method}" encoding="US-ASCII"`, body, 'é'));
    expect(error.code).toBe('UNENCODABLE_TEXT');
    expect(error.message).toContain(`${place} holds U+00E9, which US-ASCII lacks`);
  });

  const textOf = fileURLToPath(new URL('fixtures/text-of.xsl', import.meta.url));
  test.skipIf(spawnSync('xsltproc').error).each(['Shift_JIS', 'EUC-JP', 'ISO-2022-JP', 'GB2312', 'EUC-KR', 'Big5'])(
    'is a reference in %s, so that libxml2 reads every character back',
    (encoding) => {
      let text = '';
      for (let code = 0x80; code < 0xfffe; code++) if (code >> 11 !== 27) text += String.fromCharCode(code);
      const view = engineWith().compile(
        sheet(`<xsl:output encoding="${encoding}"/>${root('<xsl:copy-of select="."/>')}`),
      );
      const input = view.transformToBytes(`<a>${text}</a>`);
      expect(execFileSync('xsltproc', [textOf, '-'], { input }).toString() === text).toBe(true);
    },
  );
});
