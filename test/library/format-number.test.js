import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEFAULT_DECIMAL_FORMAT, formatNumber } from '../../src/xslt/runtime/format/index.js';
import { evaluate, refusal } from './evaluate.js';

const format = (value, picture) => evaluate('format-number($value, $picture)', { params: { value, picture } });

describe('format-number', () => {
  it.each([
    [1234567.891, '#,##0.00', '1,234,567.89'],
    [987654321, '#,##0,00', '9,87,65,43,21'],
    [5, '000.0#', '005.0'],
    [2.5, '0', '3'],
    [0.125, '0.00', '0.13'],
    [1.005, '0.00', '1.00'],
    [999.999, '#,##0.00', '1,000.00'],
    [0, '#', '0'],
    [0.5, '#.#', '0.5'],
    [0.5, '#.00', '.50'],
    [0, '.#', '.0'],
    [1, '#.', '1.'],
    [-0, '0', '0'],
    [-0.001, '0.0', '-0.0'],
    [-5, '$0', '-$5'],
    [-0.5, '0%;(0)', '(50)'],
    [0.4857, '#.#‰', '485.7‰'],
    [0.1, '0.00000000000000000000', '0.10000000000000000000'],
    [NaN, '$0', 'NaN'],
  ])('writes %d by %s as xsltproc does', (value, picture, text) => {
    expect(format(value, picture)).toBe(text);
  });

  it.each([
    [-5, '0;0', '-5'],
    [5, "'#'0", '#5'],
    [-Infinity, '0;(0)', '(Infinity)'],
    [5, "0 'o''clock'", "5 o'clock"],
    [1e21, '#,###', '1,000,000,000,000,000,000,000'],
    [1.5e-17, '0.00000000000000000', '0.00000000000000002'],
  ])('writes %d by %s as DecimalFormat specifies', (value, picture, text) => {
    expect(format(value, picture)).toBe(text);
  });

  it('reads one picture anew for each decimal format', () => {
    const declarations = '<xsl:decimal-format name="de" decimal-separator="," grouping-separator="."/>';
    const both = "concat(format-number(1234.5, '0,000'), ' ', format-number(1234.5, '0,000', 'de'))";
    expect(evaluate(both, { declarations })).toBe('1,235 1234,500');
  });

  it('writes digits of another family, beyond the first plane too', () => {
    const declarations = '<xsl:decimal-format zero-digit="𝟘"/>';
    expect(evaluate("format-number(1203.5, '#,##𝟘.𝟘𝟘')", { declarations })).toBe('𝟙,𝟚𝟘𝟛.𝟝𝟘');
  });

  it.each(['0.0.0', '0%%', '0.0E0', '0;0;0', "0'", '0'.repeat(1001)])('refuses malformed picture %#', (picture) => {
    expect(() => format(1, picture)).toThrow(refusal('INVALID_PICTURE'));
  });

  it('agrees with Intl on amounts of money', () => {
    const { format: expected } = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2 });
    const agrees = (cents) => formatNumber(cents / 100, '#,##0.00', DEFAULT_DECIMAL_FORMAT) === expected(cents / 100);
    fc.assert(fc.property(fc.oneof(fc.integer(), fc.maxSafeInteger()), agrees), { seed: 1, numRuns: 2000 });
  });
});
