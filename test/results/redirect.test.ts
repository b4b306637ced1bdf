import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { httpHeader, postback, redirect, redirectAction } from '../../src/results/index.js';
import { coded } from './site.js';

const locationOf = async (result, model = {}, context = {}) => (await result.execute(model, context)).headers.location;

describe('redirect', () => {
  test('is a 302 without a body, unless told', async () => {
    expect(await redirect('/a').execute({})).toEqual({ status: 302, headers: { location: '/a' }, body: '' });
    expect((await redirect({ location: '/a', status: 303 }).execute({})).status).toBe(303);
  });

  test.each([
    ['/o/${v}', 'a/b?c#d é', '/o/a%2Fb%3Fc%23d%20%C3%A9'],
    ['/o?q=${v}&x=1', 'a&b=c\r\n', '/o?q=a%26b%3Dc%0D%0A&x=1'],
    ['/o?q=/${v}', '..', '/o?q=/..'],
    ['/é 100%/%41/${v}', 1e21, '/%C3%A9%20100%25/%41/1000000000000000000000'],
    ['https://shop.test/${v}', '/other.test', 'https://shop.test/%2Fother.test'],
    ['${v}', '/cart?step=2', '/cart?step=2'],
    ['${v}', '/\\other.test', '/%5Cother.test'],
  ])('%s with %j', async (template, v, expected) => {
    expect(await locationOf(redirect(template), { v })).toBe(expected);
  });

  test.each([
    ['${v}', '//other.test'],
    ['${v}', 'https://other.test'],
    ['${v}', 'http:other.test'],
    ['${v}', 'javascript:void(0)'],
    ['/${v}/other.test', ''],
    ['https://shop.test${v}', '.other.test'],
    ['https://${v}/', 'other.test'],
    ['/users/${v}/edit', '..'],
  ])('%s refuses %j', async (template, v) => {
    await expect(redirect(template).execute({ v })).rejects.toEqual(coded('UNSAFE_VALUE'));
  });

  test('no values change the host', async () => {
    const part = fc.constantFrom(
      '/',
      '\\',
      ':',
      '@',
      '.',
      '\t',
      '\n',
      ' ',
      '?',
      '#',
      'http',
      'https:',
      'x.test',
      '%2f',
    );
    const value = fc.array(part, { maxLength: 5 }).map((parts) => parts.join(''));
    const template = fc.constantFrom('${a}', '${a}${b}', '${a}/${b}', '/${a}/${b}', 'https://shop.test${a}${b}');
    const property = fc.asyncProperty(template, value, value, async (location, a, b) => {
      const sent = await locationOf(redirect(location), { a, b }).catch((error) => {
        expect(['UNSAFE_VALUE', 'INVALID_HEADER']).toContain(error.code);
        return '/';
      });
      expect(new URL(sent, 'https://shop.test/here').origin).toBe('https://shop.test');
    });
    await fc.assert(property, { numRuns: 2000, seed: 1 });
  });

  test('a line break in the location is refused', async () => {
    await expect(redirect('/a\r\nx: y').execute({})).rejects.toEqual(coded('INVALID_HEADER', 'location'));
  });

  test('params go between the query and the anchor', async () => {
    const params = { tag: '${tags}', gone: '${nothing}', n: 0, who: 'by ${name}' };
    const model = { tags: ['a', 'b&'], name: '${n}', query: { q: '${name}' } };
    expect(await locationOf(redirect({ location: '/s?x=1#top', params }), model)).toBe(
      '/s?x=1&tag=a&tag=b%26&n=0&who=by+%24%7Bn%7D#top',
    );
    expect(await locationOf(redirect({ location: '/s', params: 'query' }), model)).toBe('/s?q=%24%7Bname%7D');
  });

  test('a misspelt option is named', () => {
    expect(() => redirect({ url: '/a' })).toThrow(coded('INVALID_ARGUMENT', '"url". Its options are location, params'));
  });
});

describe('redirectAction', () => {
  test.each([
    ['list', '/orders/list'],
    ['/list', '/list'],
    [{ actionName: 'list', namespace: '/' }, '/list'],
    [
      { actionName: '${to}', namespace: '/admin', params: { id: '${id}' }, anchor: 'row ${id}' },
      '/admin/a%3Fb?id=7#row%207',
    ],
  ])('%j', async (options, expected) => {
    expect(await locationOf(redirectAction(options), { to: 'a?b', id: 7 }, { actionName: 'orders/save' })).toBe(
      expected,
    );
  });

  test('a value fills one segment', async () => {
    await expect(redirectAction('${to}').execute({ to: '/other.test' })).rejects.toEqual(coded('UNSAFE_VALUE'));
  });
});

describe('postback', () => {
  test('is a form that submits itself, in which text stays text', async () => {
    const form = { submit: '"><script>window.ran = 1</script>', 'a"b': ['1', '&amp;'] };
    const reply = await postback({ location: '/pay?o=${id}', params: 'form' }).execute({ id: 'a"', form });
    const submitted = [];
    const beforeParse = (window) => {
      window.HTMLFormElement.prototype.submit = function () {
        submitted.push(this.method, this.getAttribute('action'), ...new window.FormData(this));
      };
    };
    const { window } = new JSDOM(reply.body, { runScripts: 'dangerously', beforeParse });
    expect(submitted).toEqual(['post', '/pay?o=a%22', ['submit', form.submit], ['a"b', '1'], ['a"b', '&amp;']]);
    expect(window.ran).toBeUndefined();
    expect(reply.headers['cache-control']).toBe('no-store');
  });

  test('goes to an action, and needs exactly one target', async () => {
    expect((await postback({ actionName: 'pay', namespace: 'cart' }).execute({})).body).toContain('action="/cart/pay"');
    expect(() => postback({})).toThrow(coded('INVALID_ARGUMENT'));
  });
});

describe('httpHeader', () => {
  test('sends a status, headers and a message', async () => {
    expect(await httpHeader(204).execute({})).toEqual({ status: 204, headers: {}, body: '' });
    const result = httpHeader({ status: 201, headers: { Location: '/o/${id}', 'X-Id': '${id}' }, message: '<${id}>' });
    expect(await result.execute({ id: 'a/b' })).toEqual({
      status: 201,
      headers: { location: '/o/a%2Fb', 'x-id': 'a/b', 'content-type': 'text/plain; charset=UTF-8' },
      body: '<a/b>',
    });
  });

  test.each(['a\rb', 'a\nb', 'a\0', '€'])('refuses the value %j', async (v) => {
    await expect(httpHeader({ headers: { 'x-v': '${v}' } }).execute({ v })).rejects.toEqual(
      coded('INVALID_HEADER', 'x-v'),
    );
  });

  test('encodes the message in the charset that its headers name', async () => {
    const result = httpHeader({ headers: { 'Content-Type': 'text/plain; charset=ISO-8859-1' }, message: 'é' });
    expect([...(await result.execute({})).body]).toEqual([0xe9]);
  });

  test('refuses a malformed name or status', async () => {
    await expect(httpHeader({ headers: { 'a: b': 'c' } }).execute({})).rejects.toEqual(coded('INVALID_HEADER'));
    expect(() => httpHeader(1000)).toThrow(coded('INVALID_ARGUMENT'));
  });
});
