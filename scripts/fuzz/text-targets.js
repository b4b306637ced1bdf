// The small languages inside XPath 3.1: regular expressions, pictures, and the URIs of collations.
import { attribute } from '../differential/instructions.js';
import { mutate } from './mutate.js';
import { randomSubject, randomXPathRegex } from './regexps.js';

const REGEX = '( ) [ ] { } * + ? | \\ \\1 \\10 (?: ^ $ - -[ [^ \\p{L} \\P{IsGreek} \\p{ {99999999999} {2,1} 𝒳';
const NUMBERS = '0 1 -7 21 1999 5001 9007199254740991 123456789012345678901234567890';

const print = (expression) => `<xsl:value-of${attribute('select', expression)}/>`;

function input(body, params) {
  const declared = Object.keys(params).map((name) => `<xsl:param name="${name}"/>`);
  const stylesheet = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">${declared.join('')}
    <xsl:template match="/"><out>${body}</out></xsl:template></xsl:stylesheet>`;
  return { stylesheet, params, language: '3.0' };
}

const language = (random) => random.word('en de fr ru ja tr-TR en-x zz de-u-ca-hebrew-nu-arab !');

export const textTargets = {
  'xpath-regex'(random) {
    const body = random.pick(
      print('matches($text, $pattern, $flags)'),
      print('replace($text, $pattern, $by, $flags), tokenize($text, $pattern, $flags)'),
      print('analyze-string($text, $pattern, $flags)'),
      `<xsl:analyze-string select="$text" regex="{$pattern}" flags="{$flags}">
        <xsl:matching-substring>${print('regex-group(1)')}</xsl:matching-substring></xsl:analyze-string>`,
    );
    return input(body, {
      text: randomSubject(random).repeat(random.pick(1, 1, 4)),
      pattern: mutate(random, randomXPathRegex(random), REGEX),
      flags: random.pick('', '', 'i', 'smx', 'qi'),
      by: mutate(random, '<$1>', '$ \\ $0 $12 \\$'),
    });
  },

  'number-picture'(random) {
    const [body, valid] = random.pick(
      [
        print(`format-number(${random.word(`${NUMBERS} 0.005 -1.5e300 5e-324 xs:float(0.1)`)}, $picture)`),
        '#,##0.00 0.0e00;(0) .#% 0.0,0#',
      ],
      [print(`format-integer(${random.word(NUMBERS)}, $picture, $lang)`), '#,##0 w;o(-er) Ww I;t ① 一 ٠١;o'],
      [
        `<xsl:number value="${random.word(NUMBERS)}, 3" format="{$picture}" lang="{$lang}" ordinal="yes" start-at="-3"/>`,
        '1.a) w-I 001',
      ],
    );
    const picture = mutate(random, random.word(valid), '# 0 9 , . ; % ‰ e o t ( ) w 𝟙');
    return input(body, { picture, lang: language(random) });
  },

  'date-picture'(random) {
    const valid = random.word(
      '[Y0001]-[M01]-[D1o] [FNn,*-3][MN][EN][C] [h]:[m].[f1,2-4][P] [Z01:01t][ZN][z0] [dw][Wi][w]',
    );
    return input(print('format-dateTime(xs:dateTime($value), $picture, $lang, $calendar, $place)'), {
      value: random.word(
        '2024-02-29T23:59:59.5+02:00 -0044-03-15T12:00:00 99999999-12-31T00:00:00Z 0622-07-16T00:00:00-14:00',
      ),
      picture: mutate(random, valid, '[ ] [[ , - * 0 9 # : N n Z f o 999 𝟙'),
      lang: language(random),
      calendar: random.word('AD AD ISO OS AH AM AP BE EE JE SE CB Q{u}x x:y'),
      place: random.word('us Europe/Paris Asia/Kathmandu UTC Nowhere/Else'),
    });
  },

  collation(random) {
    const query = mutate(
      random,
      random.word('lang=cs;strength=1 alternate=blanked;caseLevel=yes numeric=yes;fallback=no'),
      '; = ? 5 lang=',
    );
    return input(
      print('compare($a, $b, $uri), collation-key($a, $uri), ends-with($a, $b, $uri), substring-after($a, $b, $uri)'),
      {
        a: randomSubject(random),
        b: randomSubject(random).slice(0, 2).toWellFormed(),
        uri: `${random.word('http://www.w3.org/2013/collation/UCA http://saxon.sf.net/collation')}?${query}`,
      },
    );
  },
};
