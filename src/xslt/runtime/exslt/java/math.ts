/** A method of `java.lang.Math`. Most are those of JavaScript. */
export function javaMath(method: string, x = NaN, y = NaN): number {
  switch (method) {
    case 'round':
      return Number.isNaN(x) ? 0 : Math.round(x) + 0;
    case 'rint':
      return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
    case 'signum':
      return Math.sign(x);
    case 'toDegrees':
      return x * (180 / Math.PI);
    case 'toRadians':
      return x * (Math.PI / 180);
    default:
      return Math[method as 'pow'](x, y);
  }
}
