import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { XsltEngine } from 'xslt-view';
import { report } from 'xslt-view/results';
import { coded, sheet, site } from '../results/site.js';
import { fo, imageWidths, infoOfPdf, png, textOfPdf, textOfRtf } from './readers.js';

// A server of our own stands for the network, and a file beside root for the rest of the disk.
let connections = 0;
const server = createServer((socket) => (connections++, socket.destroy())).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => server.close());
const remote = `http://127.0.0.1:${server.address().port}/a`;

const [INSIDE, BESIDE, OUTSIDE] = [21, 22, 66];
const { root, write } = site({
  'views/raw.xsl': sheet(
    '<xsl:value-of select="*/page" disable-output-escaping="yes"/>',
    '<xsl:output method="html"/>',
  ),
  'views/beside.png': png(BESIDE),
  'in side.png': png(INSIDE),
  'print.css': 'p::after { content: " styled" }',
  '.hidden.png': png(OUTSIDE),
  '../outside.png': png(OUTSIDE),
  '../outside.html': 'secret',
});
const outside = pathToFileURL(join(root, '../outside.png')).href;
const FORBIDDEN = [
  remote,
  outside,
  join(root, '../outside.png'),
  '../../outside.png',
  '..%2Foutside.png',
  '.hidden.png',
];

let warnings;
beforeEach(() => void (warnings = []));
const engine = new XsltEngine({
  root,
  onMessage: (text) => warnings.push(text),
  limits: { timeMs: 100_000 },
  printing: { concurrency: 1 },
});
const print = async (page, format) =>
  (await report({ stylesheetLocation: 'views/raw.xsl', format }).execute({ page }, { engine })).body;

describe('Chromium', () => {
  test('prints on A4, with the style sheets and images below root', async () => {
    const pdf = await print(
      '<link rel=stylesheet href=/print.css><p>Café €5</p><img src="/in side.png"><img src=beside.png>',
    );
    expect(textOfPdf(pdf)).toBe('Café €5 styled');
    expect(imageWidths(pdf)).toEqual([INSIDE, BESIDE]);
    expect(infoOfPdf(pdf)).toContain('(A4)');
    expect(warnings).toEqual([]);
  });

  test('takes the size of the paper from the page', async () => {
    expect(infoOfPdf(await print('<style>@page { size: letter }</style>a'))).toContain('(letter)');
  });

  test('gives each of many requests its own page', async () => {
    const texts = ['one', 'two', 'three', 'four', 'five'];
    expect((await Promise.all(texts.map((text) => print(text)))).map(textOfPdf)).toEqual(texts);
  });

  test('runs no script, and stays on the page', async () => {
    const script = '<script>document.write(1)</script>';
    const page = `<meta http-equiv=refresh content="0;url=/print.css">a ${script}<iframe srcdoc="${script}"></iframe>`;
    expect(textOfPdf(await print(page))).toBe('a');
  });

  test('reaches nothing else', async () => {
    const uses = (url) =>
      `<img src="${url}"><iframe src="${url}"></iframe><iframe sandbox srcdoc="<img src='${url}'>"></iframe><object data="${url}"></object>
       <link rel=preconnect href="${url}"><link rel=stylesheet href="${url}">
       <style>@font-face { font-family: f; src: url("${url}") } p { font-family: f; background: url("${url}") }</style>`;
    const pdf = await print(`<p>a</p>${[...FORBIDDEN, outside.replace('png', 'html')].map(uses).join('')}`);
    expect(textOfPdf(pdf)).toBe('a');
    expect(imageWidths(pdf)).not.toContain(OUTSIDE);
    expect(connections).toBe(0);
    expect(warnings).toContainEqual(expect.stringContaining(`leaves out "${remote}"`));
  });
});

describe('FOP', () => {
  const graphic = (url) => `<fo:external-graphic src="url('${url}')"/>`;
  const svg = (content) =>
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" width="99" height="20">${content}</svg>`;
  const image = (url) => `<image x:href="${url}" width="20" height="10"/>`;

  // The first report is made by the command, and the second by the service.
  test.each(['first', 'second'])('prints the %s report, with images and warnings', async (name) => {
    write('views/drawing.svg', svg(image('beside.png')));
    const images = ['in%20side.png', 'drawing.svg', `data:image/png;base64,${png(23).toString('base64')}`].map(graphic);
    const pdf = await print(fo(`${name} Café €5 <fo:inline font-family="Nonesuch">b</fo:inline>${images.join('')}`));
    expect(textOfPdf(pdf)).toBe(`${name} Café €5 b`);
    expect(imageWidths(pdf)).toEqual([INSIDE, BESIDE, 23]);
    expect(warnings).toEqual([expect.stringMatching(/^FOP: Font "Nonesuch/)]);
  });

  test('writes RTF', async () => {
    expect(textOfRtf(await print(fo('Dear reader'), 'rtf'))).toContain('Dear reader');
  });

  test('reaches nothing else, not even through SVG', async () => {
    const uses = (url, i) => {
      const drawing = svg(
        `${image(url)}<style>@import "${url}"; rect { fill: url(${url}#a) }</style><rect width="1" height="1" stroke="url(${url}#a)"/>`,
      );
      write(`${i}.svg`, `<?xml-stylesheet type="text/css" href="${url}"?>${drawing}`);
      const graphics = [url, `${i}.svg`, `data:image/svg+xml;base64,${btoa(drawing)}`].map(graphic).join('');
      return `${graphics}<fo:block background-image="${url}"><fo:instream-foreign-object>${drawing}</fo:instream-foreign-object></fo:block>`;
    };
    const pdf = await print(fo(`a${FORBIDDEN.map(uses).join('')}`));
    expect(textOfPdf(pdf)).toBe('a');
    expect(imageWidths(pdf)).not.toContain(OUTSIDE);
    expect(connections).toBe(0);
    expect(warnings.filter((text) => !text.startsWith('The report leaves out'))).toEqual([]);
    expect(warnings).toContainEqual(expect.stringContaining('outside root'));
  });

  test('follows a configuration file, as a command and as a service', async () => {
    write('../fop.xconf', '<fop version="1.0"><default-page-settings width="148mm" height="210mm"/></fop>');
    const printing = { fopConfig: join(root, '../fop.xconf') };
    const configured = new XsltEngine({ root, printing, limits: { timeMs: 100_000 } });
    for (let i = 0; i < 2; i++) {
      const { body } = await report('views/raw.xsl').execute({ page: fo('a') }, { engine: configured });
      expect(infoOfPdf(body)).toMatch(/Page size: +419\.5\d* x 595\.2/);
    }
  });

  test('says what is wrong with a document', async () => {
    // The service refuses the first, and is replaced, so the command refuses the second.
    for (let i = 0; i < 2; i++) {
      await expect(print(fo('<fo:table-row/>'))).rejects.toEqual(
        coded('PRINTING_FAILED', '"fo:table-row" is not a valid child'),
      );
    }
  });
});
