// Seeded comparisons of our numbers and dates with decimal.js, BigInt and Date.
import DecimalJs from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random.js';
import { greatestOf, sumOf } from '../../src/xslt/runtime/v3/atomics/aggregates.js';
import { ceilingOf, floorOf, roundHalfToEven, roundOf } from '../../src/xslt/runtime/v3/atomics/rounding.js';
import { add, divide, integerDivide, modulo, multiply, subtract } from '../../src/xslt/runtime/xdm/arithmetic.js';
import { stringOfAtomic } from '../../src/xslt/runtime/xdm/atomic-text.js';
import { castText } from '../../src/xslt/runtime/xdm/cast-text.js';
import { castTo } from '../../src/xslt/runtime/xdm/cast.js';
import { compareCodePoints } from '../../src/xslt/runtime/xdm/collation.js';
import { parseDouble } from '../../src/xslt/runtime/xdm/double.js';
import { comparePair, generalCompare } from '../../src/xslt/runtime/xdm/general-compare.js';
import { implicitZone } from '../../src/xslt/runtime/xdm/implicit-zone.js';
import { boxDouble } from '../../src/xslt/runtime/xdm/items.js';
import { mapKeyOf } from '../../src/xslt/runtime/xdm/map-key.js';
import { sameValue, valueOrder } from '../../src/xslt/runtime/xdm/value-compare.js';
import { ValueIndex } from '../../src/xslt/runtime/xdm/value-index.js';

const Exact = DecimalJs.clone({ precision: 300, modulo: DecimalJs.ROUND_DOWN });
const c = { zone: 60, fuel: Infinity, budget: { spend() {} } };

function repeat(count, check) {
  const random = new Random(31);
  for (let i = 0; i < count; i++) check(random);
}

/** Lengths cluster where numbers give way to `bigint`, and the digits favour carries and halves. */
function digits(random) {
  const alphabet = random.pick('0123456789', '0123456789', '09', '05', '9');
  return Array.from({ length: random.pick(1, 1, 2, 3, 5, 8, 14, 15, 16, 17, 30) }, () => random.pick(...alphabet)).join(
    '',
  );
}

function integerText(random) {
  return random.pick('', '-') + random.pick(digits(random), digits(random), `900719925474099${random.below(5)}`);
}

function decimalText(random) {
  const text = integerText(random);
  const point = text.length - random.below(text.length);
  return `${text.slice(0, point)}.${text.slice(point)}`;
}

const plain = (exact) => (exact.isZero() ? '0' : exact.toFixed());

describe('integers', () => {
  test('agree with BigInt, and are numbers exactly when they are safe', () => {
    const canonical = (big) => (Number.isSafeInteger(Number(big)) ? Number(big) : big);
    repeat(3000, (random) => {
      const texts = [integerText(random), integerText(random)];
      const [a, b] = texts.map((text) => castText(text, 'integer'));
      const [x, y] = texts.map(BigInt);
      expect([add(a, b), subtract(a, b), multiply(a, b)]).toEqual([x + y, x - y, x * y].map(canonical));
      if (y !== 0n) expect([integerDivide(a, b), modulo(a, b)]).toEqual([x / y, x % y].map(canonical));
    });
  });

  test('cannot grow without bound', () => {
    const grow = () => {
      for (let value = 3, i = 0; i < 20; i++) value = multiply(value, value);
    };
    expect(grow).toThrow(expect.objectContaining({ code: 'FOAR0002' }));
    expect(() => castText('9'.repeat(1e6), 'integer')).toThrow(expect.objectContaining({ code: 'FOCA0003' }));
    expect(() => castText('9'.repeat(1e6), 'decimal')).toThrow(expect.objectContaining({ code: 'FOCA0001' }));
    expect(castText(`${'0'.repeat(20_000)}7`, 'integer')).toBe(7);
  });
});

describe('decimals', () => {
  test('are added, multiplied, divided and ordered as by decimal.js', () => {
    repeat(3000, (random) => {
      const texts = [decimalText(random), decimalText(random)];
      const [a, b] = texts.map((text) => castText(text, 'decimal'));
      const [x, y] = texts.map((text) => new Exact(text));
      const found = [add(a, b), subtract(a, b), multiply(a, b)];
      const wanted = [x.plus(y), x.minus(y), x.times(y)];
      if (!y.isZero()) {
        found.push(integerDivide(a, b), modulo(a, b));
        wanted.push(x.divToInt(y), x.mod(y));
        expect(
          x
            .div(y)
            .minus(stringOfAtomic(divide(a, b)))
            .abs()
            .lte('5e-19'),
          `${texts}`,
        ).toBe(true);
      }
      expect(found.map(stringOfAtomic), `${texts}`).toEqual(wanted.map(plain));
      expect(Math.sign(valueOrder(a, b, c))).toBe(x.cmp(y));
      expect(castTo(a, 'double').value).toBe(+texts[0] + 0);
    });
  });

  test('are rounded as by decimal.js', () => {
    repeat(3000, (random) => {
      const text = decimalText(random);
      const places = random.below(12) - 4;
      const value = castText(text, 'decimal');
      const exact = new Exact(text);
      const to = (mode) => exact.toNearest(`1e${-places}`, mode);
      const found = [floorOf(value), ceilingOf(value), roundOf(value, places), roundHalfToEven(value, places)];
      const wanted = [exact.floor(), exact.ceil(), to(Exact.ROUND_HALF_CEIL), to(Exact.ROUND_HALF_EVEN)];
      expect(found.map(stringOfAtomic), `${text} to ${places}`).toEqual(wanted.map(plain));
    });
  });

  test('lose their last places rather than grow without bound', () => {
    let value = castText('0.99', 'decimal');
    for (let i = 0; i < 30; i++) value = multiply(value, value);
    expect(stringOfAtomic(value)).toBe('0');
  });
});

describe('doubles', () => {
  test('are read as JavaScript reads them, and their text reads back', () => {
    repeat(3000, (random) => {
      const text = decimalText(random) + random.pick('', '', 'e-20', 'E+7');
      expect(parseDouble(text)).toBe(+text);
      for (const type of ['double', 'float']) {
        const value = castText(text, type);
        expect(castText(stringOfAtomic(value), type)).toEqual(value);
      }
    });
  });

  test('are rounded by their exact value', () => {
    repeat(3000, (random) => {
      const value = (random.below(2_000_000) - 1_000_000) / random.pick(8, 1000, 1000, 7);
      const places = random.below(4);
      const exact = new Exact(value.toFixed(100));
      expect(roundOf(boxDouble(value), places).value).toBe(exact.toDP(places, Exact.ROUND_HALF_CEIL).toNumber());
      expect(roundHalfToEven(boxDouble(value), places).value).toBe(
        exact.toDP(places, Exact.ROUND_HALF_EVEN).toNumber(),
      );
    });
  });
});

test('dates and times agree with Date', () => {
  repeat(2000, (random) => {
    const [from, to] = [0, 0].map(() => (random.below(2_000_000) - 700_000) * 86_400_000 + random.below(86_400_000));
    const [a, b] = [from, to].map((time) => castText(new Date(time).toISOString(), 'dateTime'));
    const span = castText(`${to < from ? '-' : ''}PT${(Math.abs(to - from) / 1000).toFixed(3)}S`, 'dayTimeDuration');
    expect(subtract(b, a, c)).toEqual(span);
    expect(Date.parse(stringOfAtomic(add(a, span)))).toBe(to);
    expect(Math.sign(valueOrder(a, b, c))).toBe(Math.sign(from - to));
  });
});

test('the implicit time zone follows the option, and summer time', () => {
  const zoneAt = (timeZone, day) => implicitZone({ now: Date.parse(day), job: { options: { timeZone } } });
  expect(zoneAt('Europe/Berlin', '2024-01-15')).toBe(60);
  expect(zoneAt('Europe/Berlin', '2024-07-15')).toBe(120);
  expect(zoneAt('America/St_Johns', '2024-01-15')).toBe(-210);
  expect(zoneAt('UTC', '2024-01-15')).toBe(0);
});

test('strings are in the order of their code points, which is that of UTF-8', () => {
  repeat(1000, (random) => {
    const [a, b] = [0, 0].map(() =>
      [0, 0].map(() => random.pick('', 'a', '\ud7ff', '\ue000', '\ufffd', '😀', '𐀀')).join(''),
    );
    expect(Math.sign(compareCodePoints(a, b))).toBe(Buffer.compare(Buffer.from(a), Buffer.from(b)));
  });
});

describe('short cuts agree with the plain rule', () => {
  const NUMERALS = ['0', '1', '2', '0.5', '0.1', '16777217', '9007199254740992', '9007199254740993'];
  const number = (random, types) => castTo(castText(random.pick(...NUMERALS), 'decimal'), random.pick(...types));
  const TYPES = ['integer', 'unsignedLong', 'decimal', 'float', 'double', 'untypedAtomic'];

  test('sum', () => {
    repeat(1000, (random) => {
      const types = [random.pick(...TYPES), random.pick(...TYPES), random.pick(...TYPES)];
      const values = Array.from({ length: 2 + random.below(6) }, () => number(random, types));
      expect(sumOf(c, values)).toEqual(values.reduce((total, value) => add(total, value)));
    });
  });

  test('= on long sequences', () => {
    repeat(1000, (random) => {
      const [left, right] = [0, 0].map(() => {
        const types = [random.pick(...TYPES), random.pick(...TYPES)];
        return Array(6)
          .fill([number(random, types), number(random, types)])
          .flat();
      });
      const wanted = left.some((a) => right.some((b) => comparePair(a, '=', b, c)));
      expect(generalCompare(left, '=', right, c)).toBe(wanted);
    });
  });

  const keyless = { compare: (a, b) => compareCodePoints(a.toLowerCase(), b.toLowerCase()), key: () => undefined };
  const OTHERS = Object.entries({
    string: ['a', 'A', 'b', 'true'],
    anyURI: ['a'],
    boolean: ['true'],
    double: ['NaN', '-0'],
    float: ['NaN'],
    time: ['12:00:00', '11:00:00Z', '12:00:00Z'],
    duration: ['P0D', 'P12M'],
    yearMonthDuration: ['P0M', 'P1Y'],
    hexBinary: ['00'],
    base64Binary: ['AA=='],
    QName: ['a'],
  }).flatMap(([type, texts]) => texts.map((text) => castText(text, type)));

  test.each([undefined, keyless])('the index of values, with collation %#', (collation) => {
    repeat(300, (random) => {
      const index = new ValueIndex(c, collation);
      const kept = [];
      for (let i = 0; i < 20; i++) {
        const value = random.pick(number(random, TYPES), random.pick(...OTHERS));
        const equals = kept.filter((other) => sameValue(value, other, c, collation));
        expect(equals.length === 0 ? [undefined] : equals).toContain(index.get(value));
        if (equals.length > 0) continue;
        index.set(value, value);
        kept.push(value);
      }
    });
  });

  test('numbers are the same key of a map only if they are exactly equal', () => {
    const exact = (atomic) =>
      ['double', 'float'].includes(atomic.type) ? atomic.value.toFixed(100) : stringOfAtomic(atomic);
    repeat(1000, (random) => {
      const [a, b] = [0, 0].map(() => number(random, TYPES.slice(0, -1)));
      expect(mapKeyOf(a) === mapKeyOf(b)).toBe(new Exact(exact(a)).eq(exact(b)));
    });
  });
});

test('loops over numbers look at the clock as they go, since one step on huge numbers is slow', () => {
  const values = Array(100).fill(castText('0.5', 'decimal'));
  const context = { collation: 'http://www.w3.org/2005/xpath-functions/collation/codepoint' };
  const loops = [
    (late) => sumOf(late, values),
    (late) => greatestOf(late, context, values),
    (late) => generalCompare(1, '<', values, late),
  ];
  const check = () => {
    throw new Error('Out of time');
  };
  for (const loop of loops) expect(() => loop({ ...c, fuel: 50, check })).toThrow('Out of time');
});
