import { describe, expect, it } from 'vitest';
import { run } from './evaluate.js';

describe('the formats of xsl:number', () => {
  it.each([
    [7, 'format="001"', '007'],
    [2.5, '', '3'],
    [28, 'format="a"', 'ab'],
    [702, 'format="(A)"', '(ZZ)'],
    [1994, 'format="i"', 'mcmxciv'],
    [4999, 'format="I"', 'MMMMCMXCIX'],
    [5001, 'format="I"', '5001'],
    [0, 'format="a"', '0'],
    [5, 'format="x1"', '5'],
    [5, 'format="*"', '*5'],
    [5, 'format=""', '5'],
    [1234567, 'grouping-separator="." grouping-size="3"', '1.234.567'],
    [5000, 'grouping-separator=","', '5000'],
    [5, 'format="0001" grouping-separator="," grouping-size="2"', '00,05'],
    [12, 'format="٠٠١"', '٠١٢'],
    [12, 'format="𝟙"', '𝟙𝟚'],
    [3, 'format="ア"', 'ウ'],
    [3, 'format="イ"', 'ハ'],
    [11, 'format="α"', 'λ'],
    [11, 'format="α" letter-value="traditional"', 'ια'],
    [515, 'format="א" letter-value="traditional"', 'תקטו'],
    [-3, 'format="(a)"', '-3'],
    ["'x'", 'format="(1)"', 'NaN'],
  ])('writes %s with %s', (value, attributes, text) => {
    expect(run(`<xsl:number value="${value}" ${attributes}/>`)).toBe(text);
  });

  it.each([
    ['*', '1', '1.2.1.3'],
    ['*', '[A-i]', '[A-ii-i-iii]'],
    ['*', '1.a) 01 ', '1.b) 01) 03 '],
    ['none', '(1)', ''],
  ])('joins the levels of %s by "%s"', (count, format, text) => {
    const body = `<xsl:for-each select="//z"><xsl:number level="multiple" count="${count}" format="${format}"/></xsl:for-each>`;
    expect(run(body, { source: '<r><a/><a><b><c/><c/><z/></b></a></r>' })).toBe(text);
  });
});
