import { readFileSync } from 'node:fs';
import { Eta } from 'eta';
import { describe, expect, test } from 'vitest';
import { AdapterFactory, dateAdapter, XsltEngine } from '../../src/index.js';
import { httpHeader, json, negotiate, plainText, template } from '../../src/results/index.js';
import { bytesOf, coded, sheet, site } from './site.js';

const { root } = site({
  'page.xsl': sheet('<html><xsl:value-of select="result/name"/></html>'),
  'notes/a.txt': '<b>é</b>',
  'notes/latin.txt': Buffer.from([0xe9]),
  'hello.eta': '<p><%= it.name %></p>',
  '.env': 'hidden',
  '../outside.txt': 'outside',
});
const adapters = new AdapterFactory({ excludeProperties: ['password'] });
adapters.registerAdapterType(Date, dateAdapter('yyyy', { timeZone: 'UTC' }));
const engine = new XsltEngine({ root, adapters });

describe('json', () => {
  const model = { user: { name: 'A', password: 'x', since: new Date(0) }, orders: [{ id: 1, total: 2 }] };

  test.each([
    [{}, { user: { name: 'A', since: '1970' }, orders: [{ id: 1, total: 2 }] }],
    ['orders', [{ id: 1, total: 2 }]],
    ['nothing', null],
    [{ includeProperties: ['orders[*].id', 'user.password'] }, { user: {}, orders: [{ id: 1 }] }],
    [{ root: 'user', excludeProperties: ['since'] }, { name: 'A' }],
    [{ excludeProperties: [/^(user|orders\[0\]\.total)/] }, { orders: [{ id: 1 }] }],
  ])("%j keeps the engine's adapters and exclusions", async (options, expected) => {
    const reply = await json(options).execute(model, { engine });
    expect(JSON.parse(reply.body)).toEqual(expected);
    expect(reply.headers).toEqual({ 'content-type': 'application/json; charset=UTF-8' });
  });

  test('takes a status and a type, and needs no engine', async () => {
    expect(await json({ status: 422, contentType: 'application/problem+json' }).execute({ a: [true] })).toEqual({
      status: 422,
      headers: { 'content-type': 'application/problem+json; charset=UTF-8' },
      body: '{"a":[true]}',
    });
  });
});

describe('plainText', () => {
  test('sends the bytes of a file, labelled with their charset', async () => {
    const reply = await plainText('notes/${name}.txt').execute({ name: 'a' }, { engine });
    expect(reply.headers).toMatchObject({
      'content-type': 'text/plain; charset=UTF-8',
      'x-content-type-options': 'nosniff',
    });
    expect(String(await bytesOf(reply))).toBe('<b>é</b>');
    const latin = await plainText({ location: 'notes/latin.txt', charset: 'ISO-8859-1' }).execute({}, { engine });
    expect([latin.headers['content-type'], ...(await bytesOf(latin))]).toEqual([
      'text/plain; charset=ISO-8859-1',
      0xe9,
    ]);
  });

  test.each([
    ['../outside.txt', 'OUTSIDE_ROOT'],
    ['.env', 'OUTSIDE_ROOT'],
    ['notes/${name}', 'UNSAFE_VALUE'],
    ['notes/none.txt', 'FILE_NOT_FOUND'],
    ['notes', 'FILE_NOT_FOUND'],
  ])('refuses %s', async (location, code) => {
    await expect(plainText(location).execute({ name: '../page.xsl' }, { engine })).rejects.toEqual(coded(code));
  });
});

describe('template', () => {
  const eta = new Eta();
  const render = (path, data, done) => done(null, eta.renderString(readFileSync(path, 'utf8'), data));

  test('renders with an Express-style engine, which sees the getters of a class', async () => {
    class User {
      #name = '<A>';
      get name() {
        return this.#name;
      }
    }
    expect(await template({ location: 'hello.eta', render }).execute(new User(), { engine })).toEqual({
      status: 200,
      headers: { 'content-type': 'text/html; charset=UTF-8' },
      body: '<p>&lt;A&gt;</p>',
    });
  });

  test('the model cannot change the settings of the engine', async () => {
    const show = (_, data, done) => done(null, data.settings.views.join());
    const reply = await template({ location: 'hello.eta', render: show }).execute(
      { settings: { views: ['/'] } },
      { engine },
    );
    expect(reply.body).toBe(root);
  });

  test("passes on the engine's error, and stays below root", async () => {
    const failing = (_path, _data, done) => done(new Error('broken'));
    await expect(template({ location: 'hello.eta', render: failing }).execute({}, { engine })).rejects.toThrow(
      'broken',
    );
    await expect(template({ location: '../outside.txt', render }).execute({}, { engine })).rejects.toEqual(
      coded('OUTSIDE_ROOT'),
    );
  });
});

describe('negotiate', () => {
  const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
  const ask = (url: string, accept?: string, result = negotiate('page.xsl')) =>
    result.execute({ name: 'A', password: 'x' }, { engine, request: { url, headers: { accept } } });

  test.each([
    ['/m', BROWSER, '<html>A</html>', 'Accept'],
    ['/m', undefined, '<html>A</html>', 'Accept'],
    ['/m', 'text/xml', '<result><name>A</name></result>', 'Accept'],
    ['/m', 'text/html;q=0.5, application/json; charset=utf-8', '{"name":"A"}', 'Accept'],
    ['/users/a.b?f=.xml', 'application/json', '{"name":"A"}', 'Accept'],
    ['/m.json?x=1', BROWSER, '{"name":"A"}', undefined],
    ['/m.xml', BROWSER, '<result><name>A</name></result>', undefined],
  ])('%s with Accept %s', async (url, accept, body, vary) => {
    const reply = await ask(url, accept);
    expect([reply.body, reply.headers.vary]).toEqual([expect.stringContaining(body), vary]);
  });

  test('answers 406 with what there is', async () => {
    const body = expect.stringContaining('text/html, application/xml');
    expect(await ask('/m', 'image/png')).toMatchObject({ status: 406, headers: { vary: 'Accept' }, body });
    expect(await ask('/m.csv')).toMatchObject({ status: 406, body });
  });

  test('formats are added and taken away', async () => {
    const own = httpHeader({ status: 202, headers: { vary: 'Cookie' } });
    const result = negotiate({ status: 201, exposedValue: 'name', formats: { xml: false, 'text/calendar': own } });
    expect(await ask('/m', '*/*', result)).toMatchObject({ status: 201, body: '"A"' });
    expect(await ask('/m', 'text/calendar', result)).toMatchObject({
      status: 202,
      headers: { vary: 'Cookie, Accept' },
    });
    expect((await ask('/m.xml', undefined, result)).status).toBe(406);
    expect(() => negotiate({ formats: { jsno: own } })).toThrow(coded('INVALID_ARGUMENT', 'jsno'));
  });
});

test('an exclusion of json may start above its root', async () => {
  const result = json({ root: 'user', excludeProperties: ['user.key'] });
  expect((await result.execute({ user: { name: 'A', key: 'k' } })).body).toBe('{"name":"A"}');
});

test.each([[['a=1', 'b=2']], [undefined]])('httpHeader refuses the value %j', (value) => {
  expect(() => httpHeader({ headers: { 'set-cookie': value } })).toThrow(coded('INVALID_HEADER'));
});
