// The modules in fixtures/format-1 stand for what users have stored. The first release compiled them, and they must
// never be compiled anew: a new format gets a new folder.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseXml } from '../../src/index.js';
import { compileToModule } from '../../src/xslt/compiler/index.js';
import * as runtime from '../../src/xslt/runtime/index.js';
import { load, parse } from './modules.js';
import { errorOf } from './sheet.js';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');
const fixture = (name) => read(`fixtures/format-1/${name}`);
const namesIn = (name) => fixture(name).trim().split('\n');
const sorted = (names) => [...new Set(names)].sort();
const MODULES = ['page', 'functions', 'markup', 'extensions'];

describe('a stored module', () => {
  const list = parseXml(fixture('list.xml'));

  test('gives the page that xsltproc gives', async () => {
    const view = (await load(fixture('page.js')))();
    expect(view.transform(parseXml(fixture('source.xml')))).toBe(fixture('expected.xml').trimEnd());
  });

  test('renders a model, and places its errors', async () => {
    const view = (await load(fixture('page.js')))({ functions: { 'urn:f': { twice: (n) => 2 * n } }, onMessage() {} });
    expect(view.render({ list: [{ n: 4 }] })).toBe('<model>8</model>');
    expect(errorOf(() => view.render({ list: [{}] }))).toMatchObject({
      code: 'TERMINATED',
      file: 'page.xsl',
      line: 13,
    });
  });

  test('takes the option output, and says that it cannot start elsewhere', async () => {
    const view = (await load(fixture('page.js')))({ functions: { 'urn:f': { twice: (n) => 2 * n } } });
    expect(view.render({ list: [{ n: 4 }] }, { output: { method: 'text' } })).toBe('8');
    expect(errorOf(() => view.render({}, { mode: 'm' })).code).toBe('UNSUPPORTED_FORMAT');
  });

  test.each([
    ['functions', 'functions.txt'],
    ['markup', 'markup.html'],
  ])('%s.js gives what xsltproc gives', async (name, expected) => {
    const view = (await load(fixture(`${name}.js`)))();
    expect(view.transform(list).trimEnd()).toBe(fixture(expected).trimEnd());
  });

  test('calls the extensions that xsltproc lacks, warns, and writes a second document', async () => {
    const [messages, documents] = [[], {}];
    const view = (await load(fixture('extensions.js')))({ onMessage: (text) => messages.push(text) });
    expect(view.transform(list, { onDocument: (href, text) => (documents[href] = text) })).toBe(
      '<out><test>true</test><match>12</match><replace>a--</replace><date>01.03.2024</date><json>"text"</json>' +
        '<key>1</key><open>ab</open><held>4</held></out>',
    );
    expect([messages, documents]).toEqual([['There is no key named "undeclared"'], { 'other.txt': 'other' }]);
  });
});

describe('what the format is made of', () => {
  const stored = MODULES.map((name) => fixture(`${name}.js`));
  const importsOf = (text) => /^import \{ (.*) \} from/m.exec(text)[1].split(', ');

  // An export is a promise for good. A new one goes into later-imports.txt.
  test('the runtime exports the pinned names, and no others', () => {
    expect(sorted(Object.keys(runtime))).toEqual(sorted([...namesIn('imports.txt'), ...namesIn('later-imports.txt')]));
  });

  test('the stored modules import all that the first release could have them import', () => {
    const forPeople = ['AdapterFactory', 'XsltViewError', 'textAdapter'];
    const forAnEngine = ['safeText'];
    expect(sorted([...stored.flatMap(importsOf), ...forPeople, ...forAnEngine])).toEqual(
      sorted(namesIn('imports.txt')),
    );
  });

  const OF_JAVASCRIPT = ['length', 'min', 'push', 'round', 'trim'];
  const declared = sorted(read('../../src/xslt/runtime/formats/1.ts').match(/(?<=^ {2})\w+(?=\??:)/gm));
  const membersOf = (texts) =>
    sorted(
      texts.flatMap((text) => text.replace(/^\/\/.*|"(?:[^"\\]|\\.)*"/gm, '').match(/(?<=(?<!\.)\.)[a-z]\w*/gi)),
    ).filter((name) => !OF_JAVASCRIPT.includes(name));

  test('the stored modules use every member that is declared, and no other', () => {
    expect(membersOf(stored)).toEqual(declared);
  });

  test('the compiler of today uses no other member', () => {
    const source = (name) => parse(fixture(name), name);
    const compiled = MODULES.map((name) => compileToModule(source(`${name}.xsl`), source, source));
    expect(membersOf(compiled).filter((name) => !declared.includes(name))).toEqual([]);
  });
});
