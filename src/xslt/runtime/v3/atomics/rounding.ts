// The functions on one number (F&O 3.1 §4.4).
import { negateDecimal, roundDecimal, type Rounding } from '../../xdm/decimal-arithmetic.js';
import { boxDecimal, Decimal, decimalOfDouble, decimalToDouble, TENS } from '../../xdm/decimal.js';
import { boxFloat } from '../../xdm/double.js';
import { bareInteger, negateInteger } from '../../xdm/integer.js';
import { Atomic, type AtomicValue, boxDouble, type Integer } from '../../xdm/items.js';
import { DECIMAL, exactValue, FLOAT, INTEGER, rankOf, toDouble } from '../../xdm/numeric.js';

type Optional = AtomicValue | undefined;

export function absOf(value: Optional): Optional {
  if (value === undefined) return undefined;
  const rank = rankOf(value);
  if (rank > DECIMAL) return new Atomic((value as Atomic).type, Math.abs(toDouble(value)));
  const exact = exactValue(value);
  if (rank === INTEGER) return exact.units < 0 ? negateInteger(exact.units) : exact.units;
  return exact.units < 0 ? boxDecimal(negateDecimal(exact)) : value;
}

/** A double is rounded by its exact value, so 35.425e0, which is a little less than it looks, gives 35.42. */
function roundDouble(value: number, places: number, rounding: Rounding): number {
  if (rounding === 'floor') return Math.floor(value);
  if (rounding === 'ceiling') return Math.ceil(value);
  if (places === 0 && rounding === 'half-ceiling') return Math.round(value);
  if (value === 0 || !Number.isFinite(value)) return value;
  if (places >= 0 && places < TENS.length) {
    const scaled = value * TENS[places];
    const nearest = Math.round(scaled);
    // The product is not exact, which matters only next to a half.
    if (0.5 - Math.abs(scaled - nearest) > Math.abs(scaled) * 1e-15) return nearest / TENS[places];
  }
  return decimalToDouble(roundDecimal(decimalOfDouble(value), places, rounding)) || value * 0;
}

function rounded(value: Optional, places: number, rounding: Rounding): Optional {
  if (value === undefined) return undefined;
  const rank = rankOf(value);
  if (rank === DECIMAL) return boxDecimal(roundDecimal(exactValue(value), places, rounding));
  if (rank !== INTEGER) return (rank === FLOAT ? boxFloat : boxDouble)(roundDouble(toDouble(value), places, rounding));
  return places >= 0 ? bareInteger(value) : roundDecimal(new Decimal(bareInteger(value), 0), places, rounding).units;
}

export const floorOf = (value: Optional): Optional => rounded(value, 0, 'floor');
export const ceilingOf = (value: Optional): Optional => rounded(value, 0, 'ceiling');

export function roundOf(value: Optional, places: Integer = 0): Optional {
  return rounded(value, Number(places), 'half-ceiling');
}

export function roundHalfToEven(value: Optional, places: Integer = 0): Optional {
  return rounded(value, Number(places), 'half-even');
}
