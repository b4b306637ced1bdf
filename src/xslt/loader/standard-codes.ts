/**
 * Under these names `iconv-lite` has the code pages of Windows, which add to the standards, and give a few codes
 * other characters. libxml2 and Java go by the standards. Each pattern matches the codes, in hexadecimal, on which
 * the two agree.
 */
const STANDARDS: readonly (readonly [name: RegExp, codes: RegExp])[] = [
  [/^(?:shiftjis|sjis|csshiftjis|xsjis)$/, /^(?!80$|81(?:5f|6[01]|7c|9[12]|ca)|87..|e[de]..|f...)/],
  [/^(?:eucjp|xeucjp|cseucpkdfmtjapanese)$/, /^(?!a1(?:c[0-2]|dd|f[12])|a2cc|ad|f[5-9a-e])/],
  [/^(?:gb2312|gb231280|csgb2312|euccn)$/, /^(?:[0-7].$|(?!a0|..a0|a1a[4a]|a2a.|a6[ef]|a8(?:b[b-f]|c0))[a-f].[a-f].$)/],
  [/^(?:euckr|cseuckr)$/, /^(?:[0-7].$|(?!a0|..a0)[a-f].[a-f].$)/],
  [/^(?:big5|csbig5)$/, /^(?![89]|a0|a3[c-f]|c6[a-f]|c[78]|f9(?:d[6-9a-f]|[ef])|f[a-e])/],
];

/** Says of the bytes of a character, in hexadecimal, whether every reader of the encoding knows them. */
export function standardCodesOf(encoding: string): (hex: string) => boolean {
  const name = encoding.toLowerCase().replace(/[^a-z\d]/g, '');
  const codes = STANDARDS.find(([names]) => names.test(name))?.[1];
  return (hex) => codes?.test(hex) ?? true;
}
