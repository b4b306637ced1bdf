import { beforeEach, expect, test, vi } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { coded, sheet } from '../results/site.js';

// Node's own rules for the paths and URLs of Windows, over a share that is a table.
const disk = vi.hoisted(() => ({ files: new Map(), touched: [] }));

vi.mock('node:path', async (original) => (await original()).win32);
vi.mock('node:url', async (original) => {
  const url = await original();
  return {
    ...url,
    pathToFileURL: (path) => url.pathToFileURL(path, { windows: true }),
    fileURLToPath: (uri) => url.fileURLToPath(uri, { windows: true }),
  };
});
vi.mock('node:fs', async (original) => {
  const read = (path) => (disk.touched.push(path), disk.files.get(path.toLowerCase()));
  return {
    ...(await original()),
    realpathSync: { native: (path) => (read(path), path) },
    statSync: (path) => read(path) && { isFile: () => true, size: 1, ctimeMs: 0 },
    readFileSync: (path) => Buffer.from(read(path)),
  };
});

const root = String.raw`\\SERVER\Share\views`;
disk.files
  .set(String.raw`\\server\share\views\page.xsl`, sheet('<xsl:apply-imports/>', '<xsl:import href="parts/a b.xsl"/>'))
  .set(String.raw`\\server\share\views\parts\a b.xsl`, sheet('<p><xsl:value-of select="document(string(*))"/></p>'))
  .set(String.raw`\\server\share\views\data.xml`, '<a>text</a>')
  .set(String.raw`\\server\share\secret.xml`, '<a>secret</a>');
const render = (href) => new XsltEngine({ root }).render('page.xsl', href);

beforeEach(() => void (disk.touched.length = 0));

test.each(['../data.xml', 'file://server/Share/views/data.xml'])('imports and %s are read from a share', (href) => {
  expect(render(href)).toContain('<p>text</p>');
});

test('the rest of the share lies outside root', () => {
  expect(() => render('../../secret.xml')).toThrow(coded('OUTSIDE_ROOT'));
});

test.each(['file://other.invalid/share/a.xml', '//other.invalid/share/a.xml', 'file://server/other/a.xml'])(
  '%s is refused without a look at it',
  (href) => {
    expect(() => render(href)).toThrow(coded('OUTSIDE_ROOT'));
    expect(() => new XsltEngine({ root }).load(href)).toThrow(coded('OUTSIDE_ROOT'));
    expect(disk.touched.filter((path) => path.includes('other'))).toEqual([]);
  },
);
