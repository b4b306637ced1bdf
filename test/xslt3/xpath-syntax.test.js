import { describe, expect, it } from 'vitest';
import { operandsOf } from '../../src/xslt/xpath/operands.js';
import { parseExpression3 } from '../../src/xslt/xpath/parse-expression3.js';
import { parseSequenceType } from '../../src/xslt/xpath/parse-sequence-type.js';
import { parseValueTemplate3 } from '../../src/xslt/xpath/parse-value-template3.js';
import { errorOf } from '../xslt/sheet.js';

const PREFIXES = { xs: 'http://www.w3.org/2001/XMLSchema', p: 'urn:p' };
const host = {
  elementNamespace: 'urn:default',
  resolvePrefix: (prefix, offset) => PREFIXES[prefix] ?? host.reject('XPST0081', prefix, offset),
  syntaxError: (reason, offset) => host.reject('XPST0003', reason, offset),
  reject(code, reason, offset) {
    throw Object.assign(new Error(reason), { code, offset });
  },
};

/** The tree in prefix notation. */
function shape(syntax) {
  if (typeof syntax === 'string') return `"${syntax}"`;
  const { type, operator, name, text, value, test } = syntax;
  const operands = operandsOf(syntax).map(shape);
  if (type === 'variable') return `$${name.local}`;
  if (type === 'string') return `'${value}'`;
  const head =
    operator ?? text ?? (type === 'call' ? name.local : type === 'step' ? (test.local ?? syntax.axis) : type);
  return operands.length === 0 ? head : `(${head} ${operands.join(' ')})`;
}

describe('the grammar of XPath 3.1', () => {
  it.each([
    [
      '1 or 2 and 3 = 4 || 5 to 6 + 7 * 8 | 9 except 0',
      '(or 1 (and 2 (= 3 (|| 4 (to 5 (+ 6 (* 7 (| 8 (except 9 0)))))))))',
    ],
    ['1 - 2 - 3', '(- (- 1 2) 3)'],
    ['-a!b => f(1) cast as xs:int instance of item()', '(instance-of (cast (f (- (! a b)) 1)))'],
    ['4 treat as item() + - 5', '(- (treat 4) 5)'],
    ['div div div', '(div div div)'],
    ['for/let[if]', '(path for (let if))'],
    ['a//b', '(path (path a descendant-or-self) b)'],
    ['/ = /*', '(= root (path root child))'],
    ['for $a in 1, $b in 2 return 3, 4', '(sequence (for 1 (for 2 3)) 4)'],
    ['$ f (: a (: nested :) comment :) (?, ?a)?*', "(lookup (dynamic-call $f (lookup context 'a')))"],
    ['map{$m?a:b}', "(map (lookup $m 'a') b)"],
    ["'it''s', ''", "(sequence 'it's' '')"],
    ['function($a){}', '(inline-function sequence)'],
  ])('reads %s', (text, expected) => {
    expect(shape(parseExpression3(text, host))).toBe(expected);
  });

  it.each([
    ['a', 'child', { type: 'name', uri: 'urn:default', local: 'a' }],
    ['@a', 'attribute', { type: 'name', uri: '', local: 'a' }],
    ['*:a', 'child', { type: 'name', local: 'a' }],
    ['Q{ urn:q }*', 'child', { type: 'name', uri: 'urn:q' }],
    ['attribute(p:a)', 'attribute', { type: 'node', kind: 'attribute', name: '{urn:p}a' }],
    ['namespace-node()', 'namespace', { type: 'node', kind: 'namespace' }],
  ])('expands the step %s', (text, axis, test) => {
    expect(parseExpression3(text, host)).toEqual({ type: 'step', offset: 0, axis, test, predicates: [] });
  });

  it.each([
    ['1 = 2 = 3', 'XPST0003', 6, /parentheses/],
    ['10div 3', 'XPST0003', 2, /space/],
    ['if (a) then b', 'XPST0003', 13, /else \(\)/],
    ['1 + if (a) then b else c', 'XPST0003', 4, /in parentheses/],
    ['map{a:b}', 'XPST0081', 4, /a/],
    ['1 (: open', 'XPST0003', 2, /comment/],
    ['1 instance of integer', 'XPST0051', 14, /xs:integer/],
    ['1 cast as xs:NOTATION', 'XPST0080', 10, /abstract/],
    ['schema-element(a)', 'XPST0008', 0, /schema/],
    ['function($a, $Q{}a){1}', 'XQST0039', 13, /Two parameters/],
  ])('refuses %s', (text, code, offset, message) => {
    expect(errorOf(() => parseExpression3(text, host))).toMatchObject({
      code,
      offset,
      message: expect.stringMatching(message),
    });
  });

  it.each(['(', '-', '[', 'map{1:', 'f(', 'a[', 'for $a in 1 return ', 'function(){'])(
    'bounds the nesting of %s',
    (text) => {
      expect(errorOf(() => parseExpression3(text.repeat(20000), host)).message).toMatch(/may nest/);
    },
  );

  it('bounds the nesting of types', () => {
    expect(errorOf(() => parseSequenceType('array('.repeat(20000))).message).toMatch(/may nest/);
    expect(errorOf(() => parseSequenceType('document-node('.repeat(20000))).code).toBe('XPST0003');
  });

  it('gives an occurrence indicator to the innermost type', () => {
    const string = { type: 'atomic', name: 'string' };
    const item = (occurs) => ({ type: 'function', signature: { params: [], returns: { item: string, occurs } } });
    expect(parseSequenceType('function() as xs:string*')).toEqual({ item: item('*'), occurs: '1' });
    expect(parseSequenceType('(function() as xs:string)*')).toEqual({ item: item('1'), occurs: '*' });
  });
});

describe('value templates', () => {
  it.each([
    ['', '""'],
    ['{{a}}{b}}}', '"{a}" b "}"'],
    ["x{map{1:'}'}}y", `"x" (map 1 '}') "y"`],
    ['a{ (: } :) }b{}', '"ab"'],
    ["{1}it's", `1 "it's"`],
  ])('reads %s', (text, expected) => {
    expect(parseValueTemplate3(text, host).map(shape).join(' ')).toBe(expected);
  });

  it.each([
    ['{a', 'XTSE0350'],
    ["{'}'", 'XTSE0350'],
    ['a}', 'XTSE0370'],
    ['{a b}', 'XPST0003'],
  ])('refuses %s', (text, code) => {
    expect(errorOf(() => parseValueTemplate3(text, host)).code).toBe(code);
  });
});
