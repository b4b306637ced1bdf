// Expressions with their results, whose items are joined by "|". An error is given by its code. Saxon-HE 12.5 agrees
// with all but `languages` and three more, for which the specifications decide: an `xs:float` is written with the
// fewest digits, an integer may pass 64 bits, and URIs resolve as in RFC 3986 §5.4.
const UCA = 'http://www.w3.org/2013/collation/UCA';
const CASELESS = 'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive';

export const strings = [
  ["string-to-codepoints('a𝒳')", '97|119987'],
  ['codepoints-to-string((72, xs:byte(105), 119987))', 'Hi𝒳'],
  ['codepoints-to-string(55296)', 'FOCH0001'],
  ['string-length(codepoints-to-string((1 to 9000) ! 65))', '9000'],
  ["string-join((1, 2.50, 1e6, true()), '-')", '1-2.5-1.0E6-true'],
  ["string-length(string-join(1 to 40, ', '))", '149'],
  ["substring('a𝒳bc', 1.5, 2), substring((), 1)", '𝒳b|'],
  ["upper-case('straße'), lower-case('ÄB')", 'STRASSE|äb'],
  ["compare('\ufffd', '𝒳'), compare('b', 'a'), count(compare((), 'a'))", '-1|1|0'],
  ["string-length(normalize-unicode('é', ' nfd '))", '2'],
  ["normalize-unicode('a', 'NFX')", 'FOCH0003'],
  [
    "contains-token(('a b', 'red-ish red'), ' red '), contains-token('a b', 'a b'), contains-token('reds', 'red')",
    'true|false|false',
  ],
];

export const collations = [
  [`compare('a', 'B', '${UCA}'), compare('ä', 'z', '${UCA}?lang=de'), compare('ä', 'z', '${UCA}?lang=sv')`, '-1|-1|1'],
  [`compare('Résumé', 'resume', '${UCA}?strength=primary')`, '0'],
  [`compare('a9', 'a10', '${UCA}?numeric=yes')`, '-1'],
  [`compare('aB', 'Ab', '${CASELESS}'), compare('É', 'é', '${CASELESS}')`, '0|-1'],
  ["compare('a', 'A', 'http://saxon.sf.net/collation?lang=en;ignore-case=yes')", '0'],
  [`compare('a', 'b', '${UCA}?fallback=no;size=large')`, 'FOCH0002'],
  ["compare('a', 'b', 'urn:none')", 'FOCH0002'],
  [`substring-after('Le Café noir', 'cafe', '${UCA}?strength=primary')`, ' noir'],
  [`substring-before('xAbab', 'ab', '${CASELESS}')`, 'x'],
  [`starts-with('Éa', 'e', '${UCA}?strength=1'), ends-with('aÉb', 'e', '${UCA}?strength=1')`, 'true|false'],
  [`contains-token('Red Green', 'green', '${CASELESS}')`, 'true'],
  [`sort(('m', 'Z', 'c', 'A', 'e', 'D', 'f'), (), collation-key(?, '${UCA}'))`, 'A|c|D|e|f|m|Z'],
];

export const regexes = [
  ["matches('b', '^[a-z-[aeiou]]$'), matches('e', '[a-z-[aeiou]]')", 'true|false'],
  [
    "matches('x:y-1', '^\\i\\c*$'), matches('1', '\\i'), matches('٣', '\\d'), matches('_', '\\w')",
    'true|false|true|false',
  ],
  ["matches('λ', '\\p{IsGreekandCoptic}'), matches('λ', '[\\P{IsGreek}]')", 'true|false'],
  [
    "matches('a', '\\p{Lu}', 'i'), matches('\u212a', '[a-z]', 'i'), matches('q', '[^Q]', 'i'), matches('Σ', 'σ', 'i')",
    'false|true|false|true',
  ],
  ["matches('Mum', '([md])[aeiou]\\1', 'i')", 'true'],
  ["matches('ab', 'a b', 'x'), matches('a b', 'a[ ]b', 'x'), matches('ab', '.', 'q')", 'true|true|false'],
  ["matches(codepoints-to-string((97, 10)), '^$', 'm'), matches(codepoints-to-string((97, 10)), 'a$')", 'false|false'],
  ["replace('abc', '(b)', '[$1$0$2$10\\$\\\\]')", 'a[bbb0$\\]c'],
  ["replace('a.b', '.', '$&', 'q')", 'a$&b'],
  ["replace('aab', '(a)\\1', '<$1>')", '<a>b'],
  ["tokenize(' a  b '), tokenize(',a,,', ','), tokenize('a1b22c', '(\\d)+')", 'a|b||a|||a|b|c'],
  ["count(tokenize(string-join((1 to 40000) ! 'ab', ';'), ';'))", '40000'],
  [
    "analyze-string('k=v;', '((\\w)=(\\w))')//* ! (local-name() || @nr || ':' || .)",
    'match:k=v|group1:k=v|group2:k|group3:v|non-match:;',
  ],
  ["count(analyze-string('a', 'a')/..)", '0'],
  ["matches('a', 'a', 'g')", 'FORX0001'],
  ["matches('a', '(?=a)')", 'FORX0002'],
  ["matches('a', '\\ba')", 'FORX0002'],
  ["matches('a', '(a\\1)')", 'FORX0002'],
  ["matches('a', '[b-a]')", 'FORX0002'],
  ["tokenize('a', 'b*')", 'FORX0003'],
  ["replace('a', 'b', '$')", 'FORX0004'],
];

export const uris = [
  [
    "('g', '../g', '/g', '//g', '?y', '#s', '../../../g', 'g/..') ! resolve-uri(., 'http://a/b/c/d?q')",
    'http://a/b/c/g|http://a/b/g|http://a/g|http://g|http://a/b/c/d?y|http://a/b/c/d?q#s|http://a/g|http://a/b/c/',
  ],
  ["resolve-uri('a', 'b/c')", 'FORG0002'],
  ["encode-for-uri('a b/é(~)')", 'a%20b%2F%C3%A9%28~%29'],
  ["iri-to-uri('/a b%20é[^]'), escape-html-uri('/a b<é')", '/a%20b%20%C3%A9[%5E]|/a b<%C3%A9'],
];

export const numbers = [
  ["format-number(1234567.891, '#,##0.00'), format-number(-0.5, '#.0;(#.0)')", '1,234,567.89|(.5)'],
  ["format-number(12345678901234567890.125, '0.00'), format-number(0.135, '0.00')", '12345678901234567890.12|0.14'],
  [
    "format-number(0.145e0, '0.00'), format-number(2.5e0, '0'), format-number(xs:float(0.1), '0.0#########')",
    '0.14|2|0.1',
  ],
  ["format-number(1234567, '#,##,##0'), format-number(0.12345, '0.00,000')", '12,34,567|0.12,345'],
  ["format-number(0.256, '0.0%'), format-number(3, '0‰')", '25.6%|3000‰'],
  [
    "format-number(12345, '00.0e00'), format-number(0.00123e0, '0.0e0'), format-number(0.123, '#.e9')",
    '12.3e03|1.2e-3|0.1e0',
  ],
  ["format-number((), '0'), format-number(-1 div 0e0, '0 m'), format-number(-0e0, '0')", 'NaN|-Infinity m|-0'],
  ["format-number(1, '0#')", 'FODF1310'],
  ["format-number(1, '0 0')", 'FODF1310'],
  ["format-number(1, '0', 'constructor')", 'FODF1280'],
  [
    "('001', 'a', 'I', '①', '١', '1;o', 'w;o', '一') ! format-integer(22, .)",
    '022|v|XXII|㉒|٢٢|22nd|twenty-second|二十二',
  ],
  [
    "format-integer(1100, 'Ww'), format-integer(-12345678901234567890, '# ##0')",
    'One Thousand One Hundred|-12 345 678 901 234 567 890',
  ],
  ["(0, 9, 10) ! format-integer(., '🄂'), format-integer(20, '❶')", '🄁|🄊|10|⓴'],
  ["format-integer(1, '0#')", 'FODF1310'],
];

const MOMENT = "xs:dateTime('2024-09-04T15:04:05.0120+02:00')";

export const dates = [
  [`format-dateTime(${MOMENT}, '[FNn], [D1o] [MNn] [Y] [h]:[m] [P]')`, 'Wednesday, 4th September 2024 3:04 p.m.'],
  [`format-dateTime(${MOMENT}, '[[[Y01][M01]]] [MN,*-3] [FNn,*-4] [d] [W] [YI]')`, '[2409] SEP Weds 248 36 MMXXIV'],
  [
    `format-dateTime(${MOMENT}, '[f] [f01] [f,5] [Z] [Z0] [Z0000] [z] [ZZ]')`,
    '012 01 01200 +02:00 +2 +0200 GMT+02:00 B',
  ],
  [`format-dateTime(${MOMENT}, '[H01]:[m] [ZN]', 'en', (), 'America/New_York')`, '09:04 EDT'],
  ["format-date(xs:date('-0055-02-01+02:00'), '[Y] [E] [z,2-2]')", '55 BC GMT+02'],
  ["format-date(xs:date('2013-02-01'), '[w] [F1]', 'en', 'ISO', ())", '5 5'],
  ["format-date(xs:date('2024-01-01'), '[MNn]', 'xx', 'CB', ())", '[Calendar: AD][Language: en]January'],
  ["format-date(xs:date('2024-01-01'), '[H]')", 'FOFD1350'],
  ["format-date(xs:date('2024-01-01'), '[Y')", 'FOFD1340'],
];

const inCalendar = (date, picture, calendar) =>
  `format-date(xs:date('${date}'), '${picture}', 'en', '${calendar}', ())`;

/** Saxon-HE has only English and one calendar. These are from dictionaries and from published calendars. */
export const languages = [
  ["format-date(xs:date('2024-03-01'), '[FNn], [D1o] [MNn] [Y]', 'de', (), ())", 'Freitag, 1. März 2024'],
  ["format-date(xs:date('2024-08-01'), '[D1o] [Mn]', 'fr', (), ())", '1er août'],
  ["('[D] [Mn]', '[MNn]') ! format-date(xs:date('2024-03-01'), ., 'ru', (), ())", '1 марта|Март'],
  ["format-date(xs:date('2024-03-01'), '[MNn][D]日', 'ja', (), ())", '3月1日'],
  [
    "(1, 21, 101, 1999) ! format-integer(., 'w', 'de')",
    'eins|einundzwanzig|einhunderteins|eintausendneunhundertneunundneunzig',
  ],
  ["(1, 3, 8, 19, 20) ! format-integer(., 'w;o(-er)', 'de')", 'erster|dritter|achter|neunzehnter|zwanzigster'],
  [
    "(21, 71, 80, 91, 200, 80001) ! format-integer(., 'w', 'fr')",
    'vingt et un|soixante et onze|quatre-vingts|quatre-vingt-onze|deux cents|quatre-vingt mille un',
  ],
  ["(1, 4, 5, 9, 21) ! format-integer(., 'w;o', 'fr')", 'premier|quatrième|cinquième|neuvième|vingt et unième'],
  [inCalendar('1502-01-11', '[D] [MNn] [Y], day [d]', 'OS'), '1 January 1502, day 1'],
  [inCalendar('-0043-03-13', '[D] [MNn] [Y] [E]', 'OS'), '15 March 44 BC'],
  [inCalendar('1917-11-07', '[D] [MNn] [Y]', 'OS'), '25 October 1917'],
  [inCalendar('2024-04-23', '[D] [MNn] ([M]) [Y]', 'AM'), '15 Nisan (8) 5784'],
  [inCalendar('2024-03-20', '[Y]-[M]-[D]', 'AP'), '1403-1-1'],
  [inCalendar('2024-03-01', '[ENn] [Y]', 'JE'), 'Reiwa 6'],
  [inCalendar('2024-03-01', '[Y]', 'BE'), '2567'],
];
