import { describe, expect, test } from 'vitest';
import { XsltEngine } from '../../src/index.js';
import { errorOf, root, sheet, TEXT } from './sheet.js';

const MODEL = { price: 8.5, admin: false, name: 'Till', none: null, at: new Date(0), list: [1, 2] };

describe.each(['1.0', '3.0'])('in XSLT %s', (version) => {
  function argumentsFor(params, written) {
    let received;
    const functions = { 'urn:f': { f: { params, call: (...args) => void (received = args) } } };
    const body = `<xsl:for-each select="*"><xsl:if test="function-available('f:f')"><xsl:value-of select="f:f(${written})"/></xsl:if></xsl:for-each>`;
    new XsltEngine({ functions })
      .compile(sheet(TEXT + root(body), `version="${version}" xmlns:f="urn:f"`))
      .render(MODEL);
    return received;
  }

  test.each([
    [['number', 'number', 'number'], "price, ' 2 ', 1 div 4", [8.5, 2, 0.25]],
    [['string', 'string', 'string', 'string'], 'name, 0.0000001, true(), none', ['Till', '0.0000001', 'true', '']],
    [['boolean', 'boolean'], 'admin, 1 = 1', [false, true]],
    [['date', 'date'], "at, '2024-02-29'", [new Date(0), new Date('2024-02-29')]],
    [['number?', 'number?', 'string?', 'any?'], 'none, absent', [undefined, undefined, undefined, undefined]],
    [['number[]', 'string[]', 'number[]'], 'list/item, absent, 3', [[1, 2], [], [3]]],
    [['any'], "'a'", ['a']],
  ])('%j converts %s', (params, written, expected) => expect(argumentsFor(params, written)).toEqual(expected));

  test('a node is a DOM node', () => {
    expect(argumentsFor(['node'], 'name')[0].textContent).toBe('Till');
  });

  test.each([
    ['number', 'name', 'Argument 1 of f() is declared as number, but is "Till"'],
    ['number', 'number(name)', '"NaN"'],
    ['number', 'prize', 'missing or empty'],
    ['number', '', 'missing or empty'],
    ['number', 'list/item', '2 items'],
    ['number', '1, 2', 'given 2 arguments'],
    ['boolean', 'name', '"Till"'],
    ['date', "'2023-02-29'", '2023-02-29'],
    ['node', "'a'", '"a"'],
  ])('%s refuses "%s", and says where', (type, written, reason) => {
    const { code, line, message } = errorOf(() => argumentsFor([type], written));
    expect([code, line, message]).toEqual(['TYPE_MISMATCH', 1, expect.stringContaining(reason)]);
  });
});

test.each([[['integer']], [undefined]])('the declaration %j is refused when the engine is made', (params) => {
  const functions = { 'urn:f': { f: { params, call() {} } } };
  expect(errorOf(() => new XsltEngine({ functions })).message).toContain('The params of f()');
});
