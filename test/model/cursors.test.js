import Database from 'better-sqlite3';
import { describe, expect, it, vi } from 'vitest';
import { toJsonText } from '../../src/adapters/to-json.js';
import { AdapterFactory, toXml, XsltEngine, XSLTResult } from '../../src/index.js';
import { READERS, sheet, thrownBy, viewWith } from './inner.js';

const valueOf = (select) => `<xsl:value-of select="${select}"/>`;
const STOP = '<xsl:message terminate="yes">stop</xsl:message>';

function database() {
  const db = new Database(':memory:');
  db.exec('create table t (n); insert into t values (1), (2), (3)');
  return { rows: () => db.prepare('select n from t').iterate(), insert: () => db.exec('insert into t values (4)') };
}

/** An endless iterator written by hand, which counts the calls of `return`. */
function cursor(onReturn = () => ({})) {
  const iterator = { next: () => ({ value: 1 }), return: vi.fn(onReturn), [Symbol.iterator]: () => iterator };
  return iterator;
}

it('better-sqlite3 takes no insert while a cursor is open, even an unread one', () => {
  const { rows, insert } = database();
  rows();
  expect(insert).toThrow(/busy/);
});

describe.each(READERS)('with %s readers, the connection is free', (readers) => {
  const viewOf = (body, top, options) => viewWith(readers, sheet(body, top), { onMessage() {}, ...options });

  it.each([
    ['one row', valueOf('rows/item[2]/n'), '2'],
    ['a test for any row', valueOf('boolean(rows/item)'), 'true'],
    ['a look at the list alone', valueOf('name(rows)'), 'rows'],
    ['all rows', valueOf('sum(rows/item/n)'), '6'],
  ])('after %s', (_, body, page) => {
    const { rows, insert } = database();
    expect(viewOf(body).render({ rows: rows() })).toBe(page);
    expect(insert).not.toThrow();
  });

  it.each([
    ['in a loop', `<xsl:for-each select="rows/item">${STOP}</xsl:for-each>`],
    ['before the list is reached', STOP],
  ])('after a failure %s', (_, body) => {
    const { rows, insert } = database();
    expect(() => viewOf(body).render({ rows: rows() })).toThrow(/stop/);
    expect(insert).not.toThrow();
  });

  it('wherever the cursor came from', () => {
    const { rows, insert } = database();
    const body = `<o xmlns:db="urn:db">${valueOf('$p/item/n + db:rows()/item/n + l/item/r/item/n + all/item/n')}</o>`;
    const view = viewOf(body, '<xsl:param name="p"/>', { functions: { 'urn:db': { rows } } });
    const model = { l: [{ r: rows() }], all: { [Symbol.iterator]: rows } };
    expect(view.render(model, { params: { p: rows() } })).toContain('>4<');
    expect(insert).not.toThrow();
  });
});

describe('an iterator', () => {
  const render = (body, model) => new XsltEngine({ onMessage() {} }).compile(sheet(body)).render(model);
  const adapters = new AdapterFactory({ limits: { nodes: 5 } });

  it.each([
    ['toXml', (model) => toXml(model, { adapters })],
    ['JSON', (model) => toJsonText(model, adapters)],
    [
      'a result without a stylesheet',
      (model) => new XSLTResult({ engine: new XsltEngine({ adapters }) }).execute(model),
    ],
  ])('is closed once when %s passes a limit', (_, show) => {
    const rows = cursor();
    expect(thrownBy(() => show({ rows, again: rows })).code).toBe('LIMIT_EXCEEDED');
    expect(rows.return).toHaveBeenCalledTimes(1);
  });

  it('is not closed if it has ended, or if a page is made without it', () => {
    const [ended, unused] = [Object.assign(cursor(), { next: () => ({ done: true }) }), cursor()];
    expect(render(valueOf('count(ended/item)'), { ended, unused })).toBe('0');
    expect(ended.return).not.toHaveBeenCalled();
    expect(unused.return).not.toHaveBeenCalled();
  });

  it('that cannot be closed fails the render, unless that has failed already, and others are still closed', () => {
    const cause = new Error('stuck');
    const model = () => ({
      a: cursor(() => {
        throw cause;
      }),
      b: cursor(),
    });
    const [first, second] = [model(), model()];
    const body = valueOf('a/item + b/item');
    expect(thrownBy(() => render(body, first))).toMatchObject({ code: 'PROPERTY_FAILED', path: 'a', cause });
    expect(() => render(body + STOP, second)).toThrow(/stop/);
    for (const { b } of [first, second]) expect(b.return).toHaveBeenCalledTimes(1);
  });

  it('is not looked for in getters when a render fails', () => {
    const get = vi.fn();
    expect(() => render(STOP, Object.defineProperty({}, 'rows', { get, enumerable: true }))).toThrow(/stop/);
    expect(get).not.toHaveBeenCalled();
  });

  it('stays open in a document that outlives the render', () => {
    const rows = cursor();
    const document = new AdapterFactory().adaptDocument('result', { rows });
    const view = new XsltEngine().compile(sheet(valueOf('rows/item[2]')));
    expect(view.transform(document)).toBe('1');
    expect(rows.return).not.toHaveBeenCalled();
  });
});
