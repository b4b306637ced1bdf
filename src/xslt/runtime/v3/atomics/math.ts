// The functions of the `math` namespace (F&O 3.1 §4.8).
import type { AtomicValue } from '../../xdm/items.js';
import { toDouble } from '../../xdm/numeric.js';

type Optional = number | undefined;

export const piValue = (): number => Math.PI;
export const atan2Of = (y: number, x: number): number => Math.atan2(y, x);
export const expOf = (x: Optional): Optional => (x === undefined ? x : Math.exp(x));
export const logOf = (x: Optional): Optional => (x === undefined ? x : Math.log(x));
export const log10Of = (x: Optional): Optional => (x === undefined ? x : Math.log10(x));
export const sqrtOf = (x: Optional): Optional => (x === undefined ? x : Math.sqrt(x));
export const sinOf = (x: Optional): Optional => (x === undefined ? x : Math.sin(x));
export const cosOf = (x: Optional): Optional => (x === undefined ? x : Math.cos(x));
export const tanOf = (x: Optional): Optional => (x === undefined ? x : Math.tan(x));
export const asinOf = (x: Optional): Optional => (x === undefined ? x : Math.asin(x));
export const acosOf = (x: Optional): Optional => (x === undefined ? x : Math.acos(x));
export const atanOf = (x: Optional): Optional => (x === undefined ? x : Math.atan(x));

export function exp10Of(x: Optional): Optional {
  // Reading a numeral rounds correctly, which `**` does not promise.
  return x === undefined ? x : Number.isSafeInteger(x) ? +`1e${x}` : 10 ** x;
}

export function powOf(base: Optional, exponent: AtomicValue): Optional {
  if (base === undefined) return undefined;
  const power = toDouble(exponent);
  // IEEE 754 gives 1 in these cases, and JavaScript NaN.
  if (base === 1 || (base === -1 && Math.abs(power) === Infinity)) return 1;
  return base === 10 ? exp10Of(power) : base ** power;
}
