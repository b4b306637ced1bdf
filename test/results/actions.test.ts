import { describe, expect, test } from 'vitest';
import { XsltEngine, XSLTResult } from '../../src/index.js';
import * as results from '../../src/results/index.js';
import { coded, site, textSheet } from './site.js';

const { Actions, chain, httpHeader, interpolate, redirect, redirectAction } = results;
const { root } = site({ 'a.xsl': textSheet("concat('a', result/n)"), 'b.xsl': textSheet("'b'") });
const engine = new XsltEngine({ root });
const says = (message: string) => httpHeader({ message });
const bodyOf = async (actions, name, model = {}) => (await actions.run(name, model)).body;

test('the names are those of Struts', () => {
  expect(results).toMatchObject({ SUCCESS: 'success', ERROR: 'error', INPUT: 'input', LOGIN: 'login', NONE: 'none' });
});

test('the default is success, of type xslt, with the location as its parameter', async () => {
  const actions = new Actions({ engine })
    .define('plain', 'a.xsl')
    .define('filled', async (model) => void (model.n = 2), '${page}.xsl')
    .define('object', new XSLTResult('b.xsl'));
  expect(await bodyOf(actions, 'plain', { n: 1 })).toBe('a1');
  expect(await bodyOf(actions, 'filled', { page: 'a' })).toBe('a2');
  expect(await bodyOf(actions, 'object')).toBe('b');
});

describe('selection', () => {
  const globalResults = { login: says('global login'), error: says('global error'), '*': says('global *') };
  const actions = new Actions({ globalResults })
    .define('own', (model) => model.name, { 'input, error': says('form'), '*': says('own *') })
    .define('bare', (model) => model.name);

  test.each([
    ['own', 'input', 'form'],
    ['own', 'error', 'form'],
    ['own', 'login', 'global login'],
    ['own', 'constructor', 'own *'],
    ['bare', 'other', 'global *'],
  ])('%s returning %s', async (action, name, body) => {
    expect(await bodyOf(actions, action, { name })).toBe(body);
  });

  test('none is an empty reply, even beside a fallback', async () => {
    expect(await actions.run('own', { name: 'none' })).toEqual({ status: 204, headers: {}, body: '' });
  });
});

test('an unknown result, action or type lists the known ones', async () => {
  const actions = new Actions({ globalResults: { login: 'b.xsl' } }).define('save', () => 'sucess', 'a.xsl');
  await expect(actions.run('save')).rejects.toEqual(
    coded('UNKNOWN_RESULT', '"sucess". Its results are success, login'),
  );
  await expect(actions.run('toString')).rejects.toEqual(coded('UNKNOWN_ACTION', 'The actions are save'));
  expect(() => actions.define('x', { type: 'jsp' })).toThrow(coded('UNKNOWN_RESULT_TYPE', 'xslt, json'));
});

test('slips in a definition are refused', async () => {
  const actions = new Actions().define('a', () => ({ data: 1 }), 'a.xsl');
  expect(() => actions.define('/a', 'a.xsl')).toThrow(coded('INVALID_ARGUMENT', 'already defined'));
  expect(() => actions.define('b', { input: 'a.xsl', 'error,input': 'b.xsl' })).toThrow(
    coded('INVALID_ARGUMENT', 'input'),
  );
  expect(() => actions.define('c', { input: null })).toThrow(coded('INVALID_ARGUMENT', 'input'));
  await expect(actions.run('a')).rejects.toEqual(coded('INVALID_ARGUMENT', 'Data goes on the model'));
});

test('results may be plain data, of custom types too', async () => {
  const shout = (options) => ({
    execute: (model, { actionName }) => ({
      status: 200,
      headers: {},
      body: `${actionName}: ${interpolate(options.text ?? options, model, (value) => value.toUpperCase())}`,
    }),
  });
  const actions = new Actions({ types: { shout }, defaultType: 'shout' })
    .define('a', 'hi ${n}')
    .define('b', { success: { type: 'shout', text: 'ho ${n}' } })
    .define('c', { type: 'json', root: 'n' });
  const bodies = await Promise.all(['a', 'b', 'c'].map((name) => bodyOf(actions, name, { n: 'x' })));
  expect(bodies).toEqual(['a: hi X', 'b: ho X', '"x"']);
});

test("a result that an action returns is used, and the user's text in it is not evaluated", async () => {
  const actions = new Actions()
    .define('search', (model) => redirect({ location: `/s/${model.q}`, params: { q: model.q } }))
    .define('asked', () => redirect({ location: '/s/${secret}', parse: true }));
  const model = { q: '${secret}', secret: 'x' };
  expect((await actions.run('search', model)).headers.location).toBe('/s/$%7Bsecret%7D?q=%24%7Bsecret%7D');
  expect((await actions.run('asked', model)).headers.location).toBe('/s/x');
});

test('a listener runs before the result, and may change the name', async () => {
  const request = { url: '/', headers: {} };
  const seen = [];
  const beforeResult = async (name, model, context) => {
    seen.push([name, context.actionName, context.request]);
    if (!model.user) return 'login';
  };
  const actions = new Actions({ beforeResult }).define('a', { success: says('in'), login: says('out') });
  expect((await actions.run('a', {}, request)).body).toBe('out');
  expect(await bodyOf(actions, 'a', { user: 1 })).toBe('in');
  expect(seen[0]).toEqual(['success', 'a', request]);
});

test('urlFor gives the URL of an action', async () => {
  const actions = new Actions({ urlFor: (name) => `/app/${name}.action` }).define('o/save', redirectAction('list'));
  expect((await actions.run('o/save')).headers.location).toBe('/app/o/list.action');
});

describe('chain', () => {
  const count = (model) => void model.n++;
  const actions = new Actions({ engine })
    .define('o/first', count, chain('second'))
    .define('o/second', count, chain({ actionName: 'last', namespace: '/' }))
    .define('last', count, 'a.xsl')
    .define('ping', chain('pong'))
    .define('pong', () => chain('ping'));

  test('runs other actions on the same model, for concurrent requests too', async () => {
    expect(await Promise.all([0, 10].map((n) => bodyOf(actions, 'o/first', { n })))).toEqual(['a3', 'a13']);
  });

  test('names a loop', async () => {
    await expect(actions.run('ping')).rejects.toEqual(coded('CHAIN_LOOP', 'ping -> pong -> ping'));
  });
});

test('a misspelt option of Actions is refused', () => {
  expect(() => new Actions({ globalResult: {} })).toThrow(/no option "globalResult"/);
});
