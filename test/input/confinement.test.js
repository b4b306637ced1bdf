import { rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { project, sheet, textPage, valueOf } from './project.js';
import { refusal } from './reading.js';

const PRIVATE = '<private>hidden words</private>';

function site() {
  const files = ['../out.xml', '../root-two/out.xml', '.env', '.git/config'].map((name) => [name, PRIVATE]);
  const made = project({ ...Object.fromEntries(files), 'in.xml': '<a>open</a>' });
  symlinkSync('../out.xml', made.path('link.xml'));
  symlinkSync('..', made.path('up'));
  symlinkSync('.env', made.path('env.xml'));
  return { ...made, engine: new XsltEngine({ root: made.root }) };
}

const DOORS = {
  import: (engine, href) => engine.compile(sheet(`<xsl:import href="${href}"/>`)),
  'document()': (engine, href) => engine.compile(textPage(valueOf(`document('${href}')`))).render({}),
  'an entity of a stylesheet': (engine, href) =>
    engine.compile(`<!DOCTYPE s [<!ENTITY e SYSTEM "${href}">]>${textPage('&e;')}`),
  'an entity of a source': (engine, href) =>
    engine
      .compile(textPage(valueOf('.')))
      .transform(`<!DOCTYPE a [<!ENTITY e SYSTEM "${href}">]><a>&e;</a>`, { loadDtd: true }),
};

test.each(Object.entries(DOORS))('%s stays below root', (_, open) => {
  const { engine, path } = site();
  const absolute = path('../out.xml');
  const outside = ['../out.xml', '%2e%2e/out.xml', '..\\out.xml', '../root-two/out.xml', 'link.xml', 'up/out.xml'];
  const missing = ['../none.xml', 'up/none.xml'];
  for (const href of [
    ...outside,
    ...missing,
    absolute,
    pathToFileURL(absolute),
    '.env',
    '%2Eenv',
    '.git/config',
    'env.xml',
  ]) {
    const error = refusal(() => open(engine, href));
    expect(error.code, href).toBe('OUTSIDE_ROOT');
    expect(`${error.stack} ${error.frame}`).not.toContain('hidden words');
  }
  for (const href of ['..%2Fout.xml', 'in.xml%00'])
    expect(refusal(() => open(engine, href)).code).toBe('UNSUPPORTED_URI');
});

test('load stays below root', () => {
  const { engine, path } = site();
  for (const name of ['../out.xml', path('../out.xml'), 'link.xml', 'up/out.xml', '.env']) {
    expect(refusal(() => engine.load(name)).code, name).toBe('OUTSIDE_ROOT');
  }
  expect(refusal(() => engine.load('none.xsl')).code).toBe('FILE_NOT_FOUND');
});

test('a way out and back in is open', () => {
  const { engine } = site();
  for (const href of ['../root/in.xml', 'up/root/in.xml']) expect(DOORS['document()'](engine, href)).toBe('open');
});

test('a root may be a dot folder, or a link that moves', () => {
  const { path } = project({ '.v1/v.xsl': textPage('1'), '.v2/v.xsl': textPage('2') });
  symlinkSync('.v1', path('current'));
  const engine = new XsltEngine({ root: path('current') });
  expect(engine.render('v.xsl', {})).toBe('1');
  rmSync(path('current'));
  symlinkSync('.v2', path('current'));
  expect(engine.render('v.xsl', {})).toBe('2');
});

test('the top of the file system is no default root', () => {
  const { path } = project({ 'v.xsl': textPage('x') });
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue('/');
  onTestFinished(() => cwd.mockRestore());
  expect(refusal(() => new XsltEngine().load(path('v.xsl'))).message).toMatch(/there is no root/);
});

test('a source gets no entity without loadDtd', () => {
  const stylesheet = site().engine.compile(textPage(valueOf('.')));
  const xml = '<!DOCTYPE a [<!ENTITY e SYSTEM "in.xml">]><a>&e;</a>';
  expect(refusal(() => stylesheet.transform(xml)).code).toBe('EXTERNAL_ENTITY');
  expect(stylesheet.transform(xml, { loadDtd: true })).toBe('open');
});

test('nothing is fetched', async () => {
  const asked = [];
  const server = createServer((request, response) => response.end(String(asked.push(request.url))));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const { engine } = site();
  for (const open of Object.values(DOORS))
    expect(refusal(() => open(engine, `${origin}/a`)).code).toBe('UNSUPPORTED_URI');
  const xml = `<!DOCTYPE a SYSTEM "${origin}/a.dtd"><a>x</a>`;
  expect(engine.compile(textPage(valueOf('.'))).transform(xml, { loadDtd: true })).toBe('x');
  await fetch(`${origin}/control`);
  expect(asked).toEqual(['/control']);
});
