// What one render meets must change neither the page nor the way of reading of another.
import { describe, expect, it, vi } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { inner, READERS, sheet, thrownBy, viewWith } from './inner.js';

const wide = () => Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`k${i}`, i]));
const hiding = (more) => {
  const keys = Object.keys({ name: 0, ...more });
  return new Proxy({ name: 'A', pin: '1234', 'p n': 1, ...more }, { ownKeys: () => keys });
};
const SHOWN = '[<xsl:value-of select="concat(name, pin, p_x0020_n)"/>]';
const EACH = sheet(
  `<xsl:for-each select="one | l/item">${SHOWN}</xsl:for-each><xsl:for-each select="l/item">${SHOWN}</xsl:for-each>`,
);

describe.each(READERS)('%s readers', (readers) => {
  it('see in a Proxy the keys that it lists, whatever came before', () => {
    expect(inner(hiding())).toBe('<name>A</name>');
    const model = { one: hiding(), l: [hiding(), wide(), hiding(), hiding(wide())] };
    expect(viewWith(readers, EACH).render(model)).toBe('[A][A][][A][A][A][][A][A]');
  });

  it('read as before once another engine has met a wide object', () => {
    const trapsCalled = () => {
      const calls = [];
      const traps = new Proxy({}, { get: (_, trap) => void calls.push(trap) });
      viewWith(readers, EACH).render({ l: [new Proxy({ name: 'A', pin: 1 }, traps)] });
      return calls;
    };
    const before = trapsCalled();
    viewWith(readers, EACH).render({ l: [wide()] });
    expect(trapsCalled()).toEqual(before);
  });

  it('do not list a wide object for each row that holds it', () => {
    const ownKeys = vi.fn(Reflect.ownKeys);
    const table = new Proxy(wide(), { ownKeys });
    const view = viewWith(readers, sheet('<xsl:value-of select="sum(l/item/table/k1)"/>'));
    expect(view.render({ l: Array.from({ length: 500 }, () => ({ table })) })).toBe('500');
    expect(ownKeys.mock.calls.length).toBeLessThan(5);
  });

  it('refuse a query that is an object literal with then(), but not data of that name', () => {
    const view = () =>
      viewWith(readers, sheet('<xsl:for-each select="l/item"><xsl:value-of select="q/then"/></xsl:for-each>'));
    const query = { spec: { action: 'findMany' }, then() {} };
    expect(thrownBy(() => view().render({ l: [{ q: query }] }))).toMatchObject({ code: 'ASYNC_VALUE', path: 'l[0].q' });
    expect(thrownBy(() => view().render({ l: [query] }))).toMatchObject({ code: 'ASYNC_VALUE', path: 'l[0]' });
    expect(thrownBy(() => view().render(query)).code).toBe('ASYNC_VALUE');
    expect(view().render({ l: [{ q: { then: 'x' } }] })).toBe('x');
  });
});

it('each engine warns once of each unknown option of a render', () => {
  for (const said of [[], []]) {
    const view = new XsltEngine({ onMessage: (text) => said.push(text) }).compile(sheet('x'));
    for (let i = 0; i < 2; i++) {
      expect(view.render({}, { param: {}, params: {}, rootName: 'result', unset: undefined })).toBe('x');
      expect(view.transform('<result/>', { loadDTD: true, baseUri: 'a.xml' })).toBe('x');
    }
    expect(said).toEqual([expect.stringContaining('"param"'), expect.stringContaining('"loadDTD"')]);
  }
});
