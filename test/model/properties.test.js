import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { compareOrder } from '../../src/dom/document-order.js';
import { numberToString } from '../../src/dom/number-to-string.js';
import { AdapterFactory, parseXml, textAdapter, toXml } from '../../src/index.js';
import { factoryWith, sheet, viewWith } from './inner.js';

const RUNS = { seed: 20050919, numRuns: Number(process.env.MODEL_RUNS ?? 300) };
const KEYS = ['a', 'b', 'c', 'item', 'a b', 'a_x0020_b', '', '_', '0', '__proto__', 'constructor', '{u}a', '#text'];
const NAMES = ['a', 'b', 'c', 'item', 'entry', 'key', 'value', 'a_x0020_b', '_', '_x0030_', 'constructor', '{u}a'];

class Row {
  get c() {
    return this.a;
  }
}

const { value: values } = fc.letrec((tie) => {
  const pairs = fc.array(fc.tuple(fc.constantFrom(...KEYS), tie('value')), { maxLength: 6 });
  const bean = pairs.map(Object.fromEntries);
  const leaf = fc.oneof(
    fc.constantFrom(null, undefined, true, -0, 2, 1e21, NaN, '', ' ', '\r\n', '3', 'x\0\ud800<', 5n, new Date(0)),
    fc.constant(new DOMParser().parseFromString('<a k="1"> <b>1</b><![CDATA[x]]>y<b/></a>', 'text/xml')),
    fc.anything({
      withTypedArray: true,
      withBoxedValues: true,
      withSparseArray: true,
      stringUnit: 'binary',
      maxDepth: 1,
    }),
  );
  return {
    value: fc.oneof(
      { maxDepth: 4, depthSize: 'xlarge' },
      leaf,
      bean,
      fc.array(tie('value'), { maxLength: 4 }),
      fc.array(bean, { maxLength: 2 }).map((items) => new Set(items)),
      pairs.map((entries) => new Map(entries)),
      bean.map((own) => Object.setPrototypeOf(own, Row.prototype)),
      bean.map((own) => Object.assign(own, { b: [own] })),
      tie('value').map((json) => ({ toJSON: () => json })),
    ),
  };
});

const factories = fc.constantFrom(
  new AdapterFactory(),
  new AdapterFactory(),
  new AdapterFactory({ nulls: 'omit' }),
  new AdapterFactory({ preset: 'struts' }),
  new AdapterFactory({ excludeProperties: ['b', 'a[0]'] }),
  new AdapterFactory({ excludeProperties: ['c'], includeProperties: ['a', '*.a', '*.*.item'] }),
  new AdapterFactory({ excludeProperties: [/\[1\]$/] }),
  factoryWith(
    Number,
    textAdapter((n) => `#${n}`),
  ),
);

it('toXml is well-formed', () => {
  const property = fc.property(values, factories, (value, adapters) => {
    const xml = toXml(value, { adapters });
    expect(() => new SaxesParser({ xmlns: true }).write(xml).close()).not.toThrow();
  });
  fc.assert(property, RUNS);
});

it('the short cuts of the node protocol agree with a parsed tree, in any order of use', () => {
  const text = (atom) => (typeof atom === 'number' ? numberToString(atom) : (atom?.map?.(text) ?? atom));
  const READS = [
    (node, name) => node.childNamed(name),
    (node, name) => node.childNamed(name) && node.childAfter(node.childNamed(name)),
    (node, name, n) => node.childrenNamed(name)[n % 2],
    (node, name, n) => node.childAt(name, n % 4),
    (node, name) => node.childCount(name),
    (node, name) => text(node.childAtom(name)),
    (node, name) => text(node.childAtoms(name)),
    (node, _, n) => (n % 4 === 0 ? node.kids()[0] : node.attributeText('@key')),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...READS), fc.constantFrom(...NAMES), fc.nat(999)), {
    minLength: 150,
  });
  const property = fc.property(values, factories, steps, (value, adapters, steps) => {
    const ours = [adapters.adaptDocument('result', value).documentElement];
    const theirs = [parseXml(toXml(value, { adapters })).documentElement];
    for (const [read, name, n] of steps) {
      const at = n % ours.length;
      const [found, expected] = [read(ours[at], name, n), read(theirs[at], name, n)];
      if (expected?.kind === undefined) expect(found).toEqual(expected);
      else if (theirs.includes(expected)) expect(ours.indexOf(found)).toBe(theirs.indexOf(expected));
      else {
        const order = (nodes, node) => nodes.map((other) => Math.sign(compareOrder(node, other)));
        expect([found.nameKey, ...order(ours, found)]).toEqual([expected.nameKey, ...order(theirs, expected)]);
        ours.push(found);
        theirs.push(expected);
      }
    }
    expect(ours.map((node) => node.stringValue())).toEqual(theirs.map((node) => node.stringValue()));
  });
  fc.assert(property, RUNS);
});

it.each(['', '<xsl:strip-space elements="*"/>'])('a stylesheet sees a value as it sees its XML %s', (top) => {
  const expressions = `a;b/a;sum(item/a);count(item);item[2];item[last()]/a;a = 2;a = b;a > 1;boolean(c);a_x0020_b[2];
    name((c | a | b)[1]);count(entry/value/item);count(a/following-sibling::*);count(b/preceding::node());a/@nil`;
  const printed = expressions.split(';').map((select) => `<v><xsl:value-of select="${select}"/></v>`);
  const rule = `<xsl:template match="*" mode="m">${printed.join('')}<xsl:apply-templates select="a|b|item|entry/value" mode="m"/></xsl:template>`;
  const source = sheet('<o><xsl:apply-templates select="." mode="m"/><xsl:copy-of select="."/></o>', top + rule);
  const views = new Map();
  const property = fc.property(values, factories, (value, adapters) => {
    if (!views.has(adapters)) views.set(adapters, viewWith('generated', source, { adapters }));
    const view = views.get(adapters);
    const model = { a: value, b: [value], c: 1 };
    const expected = view.transform(parseXml(toXml(model, { adapters })));
    expect(view.render(model)).toBe(expected);
    expect(viewWith('general', source, { adapters }).render(model)).toBe(expected);
  });
  fc.assert(property, RUNS);
});
