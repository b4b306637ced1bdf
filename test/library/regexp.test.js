import { describe, expect, it } from 'vitest';
import { randomRegexp, randomSubject } from '../../scripts/fuzz/regexps.js';
import { Random } from '../../scripts/random.js';
import { Budget } from '../../src/errors/budget.js';
import { DEFAULT_LIMITS } from '../../src/errors/limits.js';
import { regexpReplace } from '../../src/xslt/runtime/exslt/index.js';
import { evaluate, refusal, values } from './evaluate.js';

const test = (text, pattern, options) =>
  evaluate('regexp:test($text, $pattern)', { params: { text, pattern }, ...options }) === 'true';

describe('regular expressions', () => {
  it('gives the first match with its groups, or every match', () => {
    expect(values("regexp:match('a=1 b=2', '(\\w)=(x)?(\\d)')/self::match")).toEqual(['a=1', 'a', '', '1']);
    expect(values("regexp:match('a=1 B=2', '([a-z])=', 'gi')")).toEqual(['a=', 'B=']);
    expect(values("regexp:match('a', 'b')")).toEqual([]);
  });

  it.each(['$2$1', '$$ $& $0 $3 $12 $', "$`|$'", '$<b> $<c>'])('replaces by %s as JavaScript does', (by) => {
    const replaced = evaluate("regexp:replace('xaby ab', '(a)(?<b>b)', 'g', $by)", { params: { by } });
    expect(replaced).toBe('xaby ab'.replace(/(a)(?<b>b)/g, by));
  });

  it.each([
    ['a-b.c', '^[\\w-.]+$'],
    ['a:{b}]', '^a\\:{b}]$'],
    ['𝒳', '^[^\\:]$'],
    ['𝒳', '^\\ud835\\udcb3$'],
    ['É', '^\\p{Lu}$'],
    ['abab', '^(?<x>ab)\\k<x>$'],
  ])('matches %s by %s', (text, pattern) => {
    expect(test(text, pattern)).toBe(true);
    expect(test(`!${text}`, pattern)).toBe(false);
  });

  it.each([
    '(',
    'a)',
    '[a',
    '*',
    'a**',
    'a{2,1}',
    '[b-a]',
    '\\',
    '\\2',
    '(?x)',
    '\\p{Unknown_Class}',
    '('.repeat(5000),
  ])('refuses malformed pattern %#', (pattern) => {
    expect(() => test('a', pattern)).toThrow(refusal('INVALID_REGEXP'));
  });

  it('refuses an unknown flag', () => {
    expect(() => evaluate("regexp:test('a', 'a', 'x')")).toThrow(refusal('INVALID_REGEXP', /flag/));
  });

  it.each(['^(a+)+$', '(?=(a|a)*$)b', 'a*a*a*a*a*a*a*a*a*a*b'])('stops %s at limits.timeMs', (pattern) => {
    const limits = { timeMs: 30 };
    expect(() => test(`${'a'.repeat(200)}!`, pattern, { limits })).toThrow(refusal('LIMIT_EXCEEDED', /timeMs/));
  });

  it('bounds the memory for backtracking, which is not on the stack', () => {
    const text = 'ab'.repeat(50_000);
    expect(test(text, '^(a|b)*$')).toBe(true);
    const limits = { outputBytes: 200_000 };
    expect(() => test(text, '^(a|b)*$', { limits })).toThrow(refusal('LIMIT_EXCEEDED', /outputBytes/));
  });

  it("agrees with JavaScript's engine on random expressions", () => {
    // V8 finds some empty matches inside a surrogate pair, even under `u`, so it gets a stand-in of one unit.
    const narrow = (text) => text.replaceAll('𝒳', '※');
    const budget = new Budget(DEFAULT_LIMITS);
    for (let seed = 1; seed <= 3000; seed++) {
      const random = new Random(seed);
      const pattern = random.chance(20)
        ? `(${randomRegexp(random, 1)})${randomRegexp(random, 1)}\\1`
        : randomRegexp(random);
      const flags = random.pick('', 'g', 'gi', 'gm', 's');
      const text = randomSubject(random);
      const by = '<$&|$1|$2|$3>';
      const expected = narrow(text).replace(new RegExp(narrow(pattern), flags), by);
      expect(narrow(regexpReplace(budget, text, pattern, flags, by)), `seed ${seed}: /${pattern}/`).toBe(expected);
    }
  });
});
