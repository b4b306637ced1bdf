/** A number in plain decimal notation, never with an exponent (XPath 1.0 §4.2). */
export function numberToString(value: number): string {
  const text = `${value}`;
  const size = Math.abs(value);
  if ((size < 1e21 && size >= 1e-6) || size === 0 || !Number.isFinite(size)) return text;
  const [mantissa, power] = `${size}`.split('e');
  const digits = mantissa.replace('.', '');
  const exponent = Number(power);
  const plain = exponent > 0 ? digits.padEnd(exponent + 1, '0') : `0.${'0'.repeat(-exponent - 1)}${digits}`;
  return value < 0 ? `-${plain}` : plain;
}
