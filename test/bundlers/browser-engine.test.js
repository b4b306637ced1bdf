// The engine of `xslt-view/browser`, bundled for a browser and run where there is nothing of Node.
import { createContext, runInContext } from 'node:vm';
import { build } from 'esbuild';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/manifest.js';
import { printing, sheet } from '../cli/workspace.js';

const stdin = { contents: `export * from 'xslt-view/browser'`, resolveDir: ROOT };
const { outputFiles } = await build({ stdin, bundle: true, write: false, platform: 'browser', globalName: 'exported' });
const { DOMParser } = new JSDOM().window;
const web = createContext({
  URL,
  TextEncoder,
  TextDecoder,
  performance,
  DOMParser,
  location: new URL('https://site.test/app/'),
});
const { XsltEngine } = runInContext(`${outputFiles[0].text}; exported`, web);

const coded = (code) => expect.objectContaining({ name: 'XsltViewError', code });

test('it reads stylesheets, imports, entities and documents through the resolver', () => {
  const sources = {
    'main.xsl': sheet('<xsl:import href="lib/base.xsl"/>'),
    'lib/base.xsl': `<!DOCTYPE x SYSTEM "names.dtd">${printing("concat(*/a, '&name;', document('words.xml'), count(document('none.xml')))")}`,
    'names.dtd': '<!ENTITY name "n">',
    'words.xml': Buffer.from('<?xml version="1.0" encoding="koi8-r"?><w>\xC4\xC1</w>', 'latin1'),
  };
  const bases = {};
  const resolver = (href, base) => {
    bases[href] = base;
    return sources[href];
  };
  const engine = new XsltEngine({ resolver, onMessage() {} });
  expect(engine.render('main.xsl', { a: 1 })).toBe('1nда0');
  expect(bases).toMatchObject({ 'main.xsl': undefined, 'words.xml': 'https://site.test/app/lib/base.xsl' });
  expect(engine.load('main.xsl')).toBe(engine.load('main.xsl'));
});

test('it reads in no other way, and has no options for files', () => {
  expect(() => new XsltEngine().load('package.json')).toThrow(coded('FILE_NOT_FOUND'));
  expect(() => new XsltEngine({ root: '.' })).toThrow(coded('INVALID_ARGUMENT'));
});

test('it transforms text and nodes, to text, bytes and a document', () => {
  const copy =
    '<xsl:output encoding="koi8-r" omit-xml-declaration="yes"/><xsl:template match="/"><xsl:copy-of select="*/*"/></xsl:template>';
  const stylesheet = new XsltEngine().compile(sheet(copy));
  const source = '<r><a>да€</a></r>';
  expect(stylesheet.transform(new DOMParser().parseFromString(source, 'text/xml'))).toBe('<a>да&#8364;</a>');
  expect(Buffer.from(stylesheet.transformToBytes(source)).toString('latin1')).toBe('<a>\xC4\xC1&#8364;</a>');
  expect(stylesheet.transformToDocument(source).documentElement.outerHTML).toBe('<a>да€</a>');
  expect(() => stylesheet.transformToDocument('<r><a/><a/></r>')).toThrow(coded('NOT_A_DOCUMENT'));
});

test('it runs XSLT 3.0, with static parameters', () => {
  const text = printing(
    'string-join(*/list/* ! upper-case(.), $glue)',
    '<xsl:param name="glue" static="yes"/>',
    'version="3.0"',
  );
  expect(new XsltEngine({ staticParams: { glue: '+' } }).compile(text).render({ list: ['a', 'b'] })).toBe('A+B');
});
