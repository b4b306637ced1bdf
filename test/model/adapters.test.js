import { DOMParser } from '@xmldom/xmldom';
import { format } from 'date-fns/format';
import { de } from 'date-fns/locale/de';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { toJsonText } from '../../src/adapters/to-json.js';
import * as api from '../../src/index.js';
import { factoryWith, inner, thrownBy } from './inner.js';

const { AbstractAdapterElement, AdapterFactory, BeanAdapter, dateAdapter, StringAdapter, textAdapter } = api;
const dom = (xml) => new DOMParser().parseFromString(xml, 'text/xml');
const date = new Date(1127106424531);
const NINE_FIELDS =
  '<date><date>19</date><day>1</day><hours>0</hours><minutes>7</minutes><month>8</month><seconds>4</seconds>' +
  '<time>1127106424531</time><timezoneOffset>300</timezoneOffset><year>105</year></date>';

class Money {
  amount = 5;
  currency = 'EUR';
}

afterEach(() => vi.unstubAllEnvs());

describe('the registry', () => {
  it('takes the nearest class, and belongs to one factory', () => {
    class Tip extends Money {}
    class Bribe extends Tip {}
    const [far, near] = [textAdapter(() => 'far'), textAdapter(() => 'near')];
    const factory = factoryWith(Tip, near);
    factory.registerAdapterType(Money, far);
    expect([new Money(), new Bribe(), {}, null].map((v) => factory.getAdapterForValue(v))).toEqual([
      far,
      near,
      undefined,
      undefined,
    ]);
    expect(new AdapterFactory().getAdapterForValue(new Tip())).toBeUndefined();
  });

  it('covers primitives, literals, old-style classes and the result of toJSON', () => {
    const x = textAdapter((value) => typeof value);
    expect(inner({ a: 1n, b: 1 }, factoryWith(BigInt, x))).toBe('<a>bigint</a><b>1</b>');
    expect(inner({ a: [] }, factoryWith(Array, x))).toBe('<a>object</a>');
    expect(inner({ a: { toJSON: () => true } }, factoryWith(Boolean, x))).toBe('<a>boolean</a>');
    function Old() {}
    Old.prototype = { method() {} };
    expect(inner({ a: new Old() }, factoryWith(Old, x))).toBe('<a>object</a>');
  });

  it('refuses what is no adapter', () => {
    expect(thrownBy(() => factoryWith(Date, (value) => `${value}`)).code).toBe('INVALID_ARGUMENT');
  });
});

describe('adapters', () => {
  it('are subclassed as in Struts', () => {
    vi.stubEnv('TZ', 'America/Chicago');
    class CustomDateAdapter extends StringAdapter {
      getStringValue() {
        return format(this.getPropertyValue(), 'h:mm:ss a');
      }
    }
    expect(inner({ date }, factoryWith(Date, CustomDateAdapter))).toBe('<date>12:07:04 AM</date>');
    expect(inner({ date }, factoryWith(Date, BeanAdapter))).toBe(NINE_FIELDS);
  });

  it('know their context, and may have fields of their own', () => {
    class Probe extends StringAdapter {
      constructor() {
        super();
        this.value = 'own';
      }
      getStringValue() {
        return [this.getPropertyName(), this.getParent().nodeName, this.getAdapterFactory() === factory, this.value];
      }
    }
    const factory = factoryWith(Money, Probe);
    expect(factory.adaptDocument('r', { 'a b': new Money() }).documentElement.textContent).toBe('a b,r,true,own');
  });

  it('build children and attributes', () => {
    const foreign = dom('<f xmlns:n="urn:n" n:a="1">t</f>').documentElement;
    class MoneyAdapter extends AbstractAdapterElement {
      buildAttributeAdapters() {
        const factory = this.getAdapterFactory();
        return [factory.adaptNode(this, 'currency', 'EUR'), ...factory.proxyNamedNodeMap(this, foreign.attributes)];
      }
      buildChildAdapters() {
        const factory = this.getAdapterFactory();
        return [
          factory.adaptNode(this, 'amount', this.getPropertyValue().amount),
          factory.adaptNode(this, 'hidden', 1),
          factory.adaptNullValue(this, 'tax'),
          'a',
          factory.proxyNode(this, foreign.firstChild),
        ];
      }
    }
    const factory = factoryWith(Money, MoneyAdapter, { excludeProperties: ['hidden'] });
    expect(inner({ m: new Money() }, factory)).toBe(
      '<m xmlns:n="urn:n" currency="EUR" n:a="1"><amount>5</amount><tax nil="true"/>at</m>',
    );
    expect(factory.adaptDocument('m', new Money()).documentElement.childNodes).toHaveLength(3);
    expect(toJsonText(new Money(), factory)).toBe(
      '{"@currency":"EUR","@{urn:n}a":"1","amount":5,"tax":null,"#text":"at"}',
    );
  });

  it('extend the built-in ones', () => {
    class Reversed extends BeanAdapter {
      buildAttributeAdapters() {
        return { n: 1e21, none: undefined };
      }
      buildChildAdapters() {
        return super.buildChildAdapters().reverse();
      }
    }
    expect(inner([new Money()], factoryWith(Money, Reversed))).toBe(
      '<item n="1000000000000000000000"><currency>EUR</currency><amount>5</amount></item>',
    );
    expect(inner(new Money(), factoryWith(Money, api.MapAdapter, { excludeProperties: ['currency'] }))).toBe(
      '<entry><key>amount</key><value>5</value></entry>',
    );
    expect(inner(Buffer.from([7]), factoryWith(Uint8Array, api.ArrayAdapter))).toBe('<item>7</item>');
    expect(inner(new Map([[1, 2]]), factoryWith(Map, api.CollectionAdapter))).toBe(
      '<item><item>1</item><item>2</item></item>',
    );
  });

  it('parse strings as XML, within limits and without external entities', () => {
    class Markup extends StringAdapter {
      parseStringAsXML = true;
    }
    const factory = factoryWith(String, Markup, { limits: { inputBytes: 100 } });
    expect(inner({ p: '<b>x</b>', q: '' }, factory)).toBe('<p><b>x</b></p><q/>');
    for (const p of [
      '<b>',
      `<b>${'x'.repeat(100)}</b>`,
      '<!DOCTYPE a [<!ENTITY e SYSTEM "package.json">]><a>&e;</a>',
    ]) {
      expect(thrownBy(() => inner({ p }, factory))).toMatchObject({ name: 'XsltViewError', path: 'p' });
    }
  });

  it('show dates in a zone and a locale', () => {
    const adapter = dateAdapter('d. MMMM yyyy HH:mm', { timeZone: 'Asia/Tokyo', locale: de });
    expect(inner({ date, bad: new Date(NaN) }, factoryWith(Date, adapter))).toBe(
      '<date>19. September 2005 14:07</date><bad nil="true"/>',
    );
    expect(thrownBy(() => dateAdapter('yyyy', { timeZone: 'Nowhere/Town' })).code).toBe('INVALID_ARGUMENT');
    expect(thrownBy(() => dateAdapter('foo')).code).toBe('INVALID_ARGUMENT');
  });

  it('fail with the path and the cause', () => {
    const broken = textAdapter((money) => money.no.such);
    expect(thrownBy(() => inner({ orders: [{ total: new Money() }] }, factoryWith(Money, broken)))).toMatchObject({
      code: 'ADAPTER_FAILED',
      path: 'orders[0].total',
      cause: expect.any(TypeError),
    });
  });
});

describe('the struts preset', () => {
  it('shows JavaBeans', () => {
    vi.stubEnv('TZ', 'America/Chicago');
    class Action {
      z = null;
      date = date;
      getURL() {
        return 'u';
      }
      isOpen() {
        return true;
      }
      getBroken() {
        throw new Error('why');
      }
      getByKey(key) {
        return key;
      }
      issue() {
        return 1;
      }
    }
    const onWarning = vi.fn();
    expect(inner(new Action(), { preset: 'struts', onWarning })).toBe(
      `<URL>u</URL>${NINE_FIELDS}<open>true</open><z>null</z>`,
    );
    expect(onWarning.mock.calls).toEqual([['Reading broken failed: why']]);
  });

  it('puts a spliced element in the place of its property', () => {
    expect(inner({ p: dom('<a/>'), q: [dom('<b/>').documentElement] }, { preset: 'struts' })).toBe('<a/><q><b/></q>');
  });
});

describe('subclasses', () => {
  const shownBy = (Base, members) => {
    class Adapter extends Base {}
    Object.assign(Adapter.prototype, members);
    return inner({ p: new Money() }, factoryWith(Money, Adapter));
  };

  it.each([
    [BeanAdapter, { a: 1 }, '<p><a>1</a></p>'],
    [api.ArrayAdapter, [1], '<p><item>1</item></p>'],
    [api.MapAdapter, new Map([['a', 1]]), '<p><entry><key>a</key><value>1</value></entry></p>'],
  ])('may show another value: %#', (Base, value, xml) => {
    expect(shownBy(Base, { getPropertyValue: () => value })).toBe(xml);
  });

  it('may build nothing, and may set xml:lang', () => {
    expect(shownBy(AbstractAdapterElement, { buildChildAdapters() {}, buildAttributeAdapters() {} })).toBe('<p/>');
    const members = { buildAttributeAdapters: () => ({ 'xml:lang': 'en' }) };
    expect(shownBy(AbstractAdapterElement, members)).toBe('<p xml:lang="en"/>');
  });

  it.each(['buildChildAdapters', 'buildAttributeAdapters'])('cannot have an async %s', (method) => {
    expect(() => shownBy(AbstractAdapterElement, { [method]: async () => [] })).toThrow(/cannot be async/);
  });

  it('are told of a field that the node needs', () => {
    class Adapter extends StringAdapter {
      kind = 'money';
    }
    expect(() => inner({ p: new Money() }, factoryWith(Money, Adapter))).toThrow(/"kind" belongs to the node/);
  });
});
