import { describe, expect, test } from 'vitest';
import { XsltEngine, XSLTResult } from '../../src/index.js';
import {
  Actions,
  chain,
  httpHeader,
  json,
  plainText,
  redirect,
  redirectAction,
  stream,
  xslt,
} from '../../src/results/index.js';
import { bytesOf, coded, site, textSheet } from './site.js';

const { root } = site({
  'hello_en.xsl': textSheet("'Hello'"),
  'hello_.xsl': textSheet("'Hi'"),
  'pages/a/b.xsl': textSheet("'deep'"),
  'secret.xsl': textSheet("'secret'"),
  'a.txt': 'text',
});
const engine = new XsltEngine({ root });
const says = (message: string) => httpHeader({ message });
const bodyOf = async (actions, name, model = {}) => (await actions.run(name, model)).body;
const locationOf = async (reply) => (await reply).headers.location;

describe('wildcards', () => {
  test.each([
    'hello_{1}.xsl',
    '{0}.xsl',
    new XSLTResult('hello_{1}.xsl'),
    xslt({ location: 'hello_{1}.xsl', parse: false }),
  ])('choose the stylesheet: %#', async (result) => {
    const actions = new Actions({ engine }).define('hello_*', result);
    expect([await bodyOf(actions, 'hello_en'), await bodyOf(actions, 'hello_')]).toEqual(['Hello', 'Hi']);
  });

  test('one star stops at a slash, and two do not', async () => {
    const actions = new Actions({ engine }).define('one/*', 'pages/{1}.xsl').define('two/**', 'pages/{1}.xsl');
    await expect(actions.run('one/a/b')).rejects.toEqual(coded('UNKNOWN_ACTION', 'one/*, two/**'));
    expect(await bodyOf(actions, '/two/a/b')).toBe('deep');
  });

  test('a plain name wins, and then the pattern with most fixed text', async () => {
    const actions = new Actions();
    for (const name of ['**', '*', '*_*', 'a.b_*', 'a.b_c']) actions.define(name, says(`${name}: {1} {2}`));
    const bodies = await Promise.all(['a.b_c', 'a.b_d', 'axb_c_d', 'x', 'x/y'].map((name) => bodyOf(actions, name)));
    expect(bodies).toEqual(['a.b_c: {1} {2}', 'a.b_*: d {2}', '*_*: axb c_d', '*: x {2}', '**: x/y {2}']);
  });

  test('what they match is text: it is escaped, and holds no placeholder', async () => {
    const actions = new Actions({ engine })
      .define('say_*', says('{1} ${n}'))
      .define('go_*', redirect({ location: '/to/{1}', params: { q: '{1}' } }))
      .define('host_*', redirect('https://{1}/'))
      .define('page/**', 'pages/{1}.xsl');
    expect(await bodyOf(actions, 'say_${secret}', { secret: 's', n: '{1}' })).toBe('${secret} {1}');
    expect(await locationOf(actions.run('go_a?b'))).toBe('/to/a%3Fb?q=a%3Fb');
    await expect(actions.run('host_other.invalid')).rejects.toEqual(coded('UNSAFE_VALUE'));
    await expect(actions.run('page/../secret')).rejects.toEqual(coded('UNSAFE_VALUE'));
  });

  test('the action gets them, and a result that it returns does not', async () => {
    const actions = new Actions().define('*-*', (_, { wildcards }) => says(`${wildcards.join()} {1}`));
    expect(await bodyOf(actions, 'a-b')).toBe('a-b,a,b {1}');
  });

  test('a very long name matches none', async () => {
    await expect(new Actions().define('*', says('a')).run('a'.repeat(256))).rejects.toEqual(coded('UNKNOWN_ACTION'));
  });
});

describe('methods', () => {
  class Orders {
    owner = 'own';
    execute(model) {
      model.ran = `execute ${this.owner}`;
    }
    list(model) {
      model.ran = 'list';
    }
    save() {
      return 'saved';
    }
  }
  const results = { success: says('${ran}'), saved: chain({ actionName: 'orders', method: 'list' }) };
  const actions = new Actions()
    .define('orders', new Orders(), results)
    .define('save', new Orders(), results, { method: 'save' })
    .define('orders_*', new Orders(), results, { method: '{1}' })
    .define('guest_*', new Orders(), results, { method: '{1}', allowedMethods: ['list'] });

  test.each([
    ['orders', 'execute own'],
    ['save', 'list'],
    ['orders_list', 'list'],
    ['guest_list', 'list'],
  ])('%s runs %s', async (name, ran) => {
    expect(await bodyOf(actions, name)).toBe(ran);
  });

  test.each(['orders_constructor', 'orders_toString', 'orders_owner', 'orders___proto__', 'orders_', 'guest_save'])(
    '%s is no method',
    (name) => expect(actions.run(name)).rejects.toEqual(coded('UNKNOWN_ACTION', 'has no method')),
  );

  test('a function reads the method from its context, and may chain to itself with another', async () => {
    const again = chain({ actionName: 'a', method: '${next}' });
    const own = new Actions().define('a', (_, { method }) => method ?? 'first', { first: again, second: says('done') });
    expect(await bodyOf(own, 'a', { next: 'second' })).toBe('done');
    await expect(own.run('a', { next: 'first' })).rejects.toEqual(coded('CHAIN_LOOP', 'a -> a!first -> a!first'));
  });
});

describe('skipActions', () => {
  const counting = (skipActions) =>
    new Actions().define('shop/count', (model) => (--model.left > 0 ? 'again' : 'success'), {
      again: chain({ actionName: 'count', skipActions }),
      success: says('done'),
    });

  test.each(['other, count', ['/shop/count'], 'shop/count'])('%j lets an action run again', async (names) => {
    expect(await bodyOf(counting([names].flat()), 'shop/count', { left: 5 })).toBe('done');
  });

  test.each([
    ['other, /count', 5],
    ['count', Infinity],
  ])('%s does not allow %d runs', async (names, left) => {
    await expect(counting(names).run('shop/count', { left })).rejects.toEqual(coded('CHAIN_LOOP'));
  });
});

describe('extends', () => {
  const base = new Actions({
    engine,
    types: { says },
    defaultType: 'says',
    globalResults: { login: 'base login', error: 'base error' },
    urlFor: (name) => `/${name}.action`,
  }).define('outcome_*', (_, { wildcards }) => wildcards[1]);
  const admin = new Actions({ extends: base, globalResults: { login: 'admin login' } });

  test('inherits actions, global results, types and the other options', async () => {
    admin.define('own', 'own').define('page', xslt('hello_en.xsl')).define('go', redirectAction('own'));
    base.define('late', 'late');
    const bodies = await Promise.all(['own', 'page', 'late', 'outcome_error'].map((name) => bodyOf(admin, name)));
    expect(bodies).toEqual(['own', 'Hello', 'late', 'base error']);
    expect(await locationOf(admin.run('go'))).toBe('/own.action');
    await expect(base.run('own')).rejects.toEqual(coded('UNKNOWN_ACTION'));
  });

  test('its own win, also for an inherited action, and leave the parent as it is', async () => {
    expect([await bodyOf(admin, 'outcome_login'), await bodyOf(base, 'outcome_login')]).toEqual([
      'admin login',
      'base login',
    ]);
    expect(await bodyOf(new Actions({ extends: admin }).define('outcome_*', 'mine'), 'outcome_login')).toBe('mine');
  });

  test('the first parent wins, but not with what it has from a shared one', async () => {
    const other = new Actions({ extends: base, globalResults: { login: 'other login', error: 'other error' } });
    const both = new Actions({ extends: [admin, other] });
    expect([await bodyOf(both, 'outcome_login'), await bodyOf(both, 'outcome_error')]).toEqual([
      'admin login',
      'other error',
    ]);
  });

  test('takes only sets', () => {
    expect(() => new Actions({ extends: 'struts-default' })).toThrow(coded('INVALID_ARGUMENT', 'extends'));
  });
});

describe('the names that Struts has for options', () => {
  const run = (result, model = {}) => new Actions({ engine }).define('a', result).run('a', model);

  test('location, contentCharSet, charSet and statusCode', async () => {
    expect((await run({ type: 'xslt', location: 'hello_en.xsl' })).body).toBe('Hello');
    expect([...(await bytesOf(await run(stream({ contentCharSet: 'ISO-8859-1' }), { inputStream: 'é' })))]).toEqual([
      0xe9,
    ]);
    expect((await run(plainText({ location: 'a.txt', charSet: 'Big5' }))).headers['content-type']).toBe(
      'text/plain; charset=Big5',
    );
    expect((await run(redirect({ location: '/', statusCode: 301 }))).status).toBe(301);
    expect((await run(json({ statusCode: 201 }))).status).toBe(201);
    expect(() => json({ status: 200, statusCode: 201 })).toThrow(coded('INVALID_ARGUMENT', 'both'));
  });

  test('location and dataSource of jasper', async () => {
    const result = {
      type: 'jasper',
      location: engine.compile(textSheet('result/id')),
      dataSource: 'order',
      format: 'CSV',
    };
    expect((await run(result, { id: 1, order: { id: 7 } })).body).toBe('7');
  });

  test.each([
    { type: 'xslt', stylesheetLocation: 'a.xsl', exposedValue: 'a', status: '200', encoding: 'UTF-8', noCache: 'true' },
    { type: 'xslt', location: 'a.xsl', parse: 'true' },
    { type: 'stream', contentCharSet: 'UTF-8' },
    { type: 'plainText', location: 'a.txt', charSet: 'UTF-8' },
    { type: 'redirect', location: '/', statusCode: '301', suppressEmptyParameters: 'true', kind: 'a' },
    { type: 'redirectAction', actionName: 'a', statusCode: '301', suppressEmptyParameters: 'true', kind: 'a' },
    { type: 'json', statusCode: '201' },
    { type: 'chain', actionName: 'b', method: 'list', skipActions: 'a, b' },
  ])('%j is accepted as struts.xml has it', (result) => {
    expect(() => new Actions({ engine }).define('a', result)).not.toThrow();
  });

  test('error, errorMessage and headers.name', async () => {
    const result = {
      type: 'httpheader',
      status: '204',
      error: '${code}',
      errorMessage: 'No ${what}',
      'headers.x-a': 'a',
    };
    expect(await run(result, { code: 404, what: 'order' })).toMatchObject({
      status: 404,
      body: 'No order',
      headers: { 'x-a': 'a' },
    });
    expect(() => httpHeader({ error: 'many' })).toThrow(coded('INVALID_ARGUMENT'));
  });

  test('numbers and flags may be text', async () => {
    const reply = await run({ type: 'redirect', location: '/${a}', statusCode: '303', parse: 'false' });
    expect([reply.status, reply.headers.location]).toEqual([303, '/$%7Ba%7D']);
  });

  test('what is no option of a redirect is a field of its query', async () => {
    const result = { type: 'redirectAction', actionName: 'report', reportType: 'pie', width: '${w}', empty: '' };
    expect(await locationOf(run(result, { w: 'a&b' }))).toBe('/report?reportType=pie&width=a%26b&empty=');
    expect(await locationOf(run({ ...result, suppressEmptyParameters: 'true' }, { w: 1 }))).toBe(
      '/report?reportType=pie&width=1',
    );
  });

  test('the types allow such fields, and still check the options', async () => {
    expect(await locationOf(run(redirect({ location: '/', kind: 'a' })))).toBe('/?kind=a');
    expect(await locationOf(run(redirectAction({ actionName: 'b', ids: [1, 2] })))).toBe('/b?ids=1&ids=2');
    // @ts-expect-error -- a status is a number
    expect(() => redirect({ location: '/', kind: 'a', status: true })).toThrow(coded('INVALID_ARGUMENT'));
  });

  test.each(['stauts', 'param', 'Anchor', 'method', 'prependServletContext'])('%s is no such field', (name) => {
    expect(() => redirect({ location: '/', [name]: '1' })).toThrow(coded('INVALID_ARGUMENT', `"${name}"`));
  });
});
