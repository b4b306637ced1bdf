// fixtures/format-2/page.js stands for what users have stored. It must never be compiled anew: a new format gets a new
// folder. expected.xml is the output of Saxon-HE 12.5.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseXml } from '../../src/index.js';
import * as runtime from '../../src/xslt/runtime/v3/index.js';
import { load } from '../xslt/modules.js';
import { errorOf } from '../xslt/sheet.js';

const fixture = (name) => readFileSync(new URL(`fixtures/format-2/${name}`, import.meta.url), 'utf8');
const view = (await load(fixture('page.js')))({ onMessage() {} });

test('a stored module gives the page that Saxon-HE gives, from XML and from a model', () => {
  const item = (name, city, total, day) => ({ name, city, total, day });
  const model = [
    item('Desk', 'Oslo', 2.5, '2024-02-28'),
    item('Lamp', 'Rome', 10, '2024-03-05'),
    item('Shelf', 'Oslo', 7, '2024-04-01'),
  ];
  expect(view.transform(parseXml(fixture('source.xml')))).toBe(fixture('expected.xml'));
  expect(view.render(model)).toBe(fixture('expected.xml'));
  expect(view.render(model, { params: { rate: 2 } })).toContain('<sum>39</sum>');
});

test('a stored module starts at a function or a template, writes a second document, and places its errors', () => {
  expect(view.callFunction('{urn:f}depth', [5000])).toBe(5000);
  const documents = {};
  view.transform(undefined, { template: 'second', onDocument: (href, text) => (documents[href] = text) });
  expect(documents).toEqual({ 'a.txt': '1 2 3' });
  const line =
    fixture('page.xsl')
      .split('\n')
      .findIndex((text) => text.includes('name="stop"')) + 1;
  expect(errorOf(() => view.transform(undefined, { template: 'stop' }))).toMatchObject({
    code: 'Q{urn:f}stop',
    file: 'page.xsl',
    line,
  });
});

test('the runtime still exports every name that a module of this format may import', () => {
  const names = fixture('imports.txt').trim().split('\n');
  expect(names.filter((name) => !(name in runtime))).toEqual([]);
});

test('a module of a later format is refused', () => {
  expect(errorOf(() => runtime.precompiled(3, {})).code).toBe('UNSUPPORTED_FORMAT');
});
