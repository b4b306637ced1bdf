import { expect, test } from 'vitest';
import { engineWith, errorOf, root, sheet, TEXT } from './sheet.js';

function run(select, functions, { params, source = '<a><b>1</b><b>2</b></a>' } = {}) {
  const declarations = `${TEXT}<xsl:param name="p"/>${root(`<xsl:value-of select="${select}"/>`)}`;
  const engine = engineWith({}, { functions: { 'urn:f': functions } });
  return engine.compile(sheet(declarations, 'xmlns:f="urn:f"')).transform(source, { params });
}

test('arguments keep their types, and a node-set is an array of DOM nodes', () => {
  const show = (text, number, truth, nodes) =>
    JSON.stringify([text, number, truth, nodes.map((node) => node.textContent)]);
  expect(run("f:show('1', 1, true(), //b)", { show })).toBe('["1",1,true,["1","2"]]');
});

test('nodes come back as a node-set in document order', () => {
  expect(run('concat(f:flip(//b), count(f:flip(//b) | //b))', { flip: (nodes) => nodes.reverse() })).toBe('12');
});

test('an object comes back adapted, and nothing as an empty node-set', () => {
  const functions = { user: () => ({ tags: ['x', 'y'] }), none: () => undefined };
  expect(run('concat(f:user()/tags/item[2], count(f:none()))', functions)).toBe('y0');
});

test('a function is called each time, even with the same arguments', () => {
  let calls = 0;
  expect(run('count(//b[f:next() = /a/b[2]])', { next: () => ++calls })).toBe('1');
  expect(calls).toBe(2);
});

test('function-available knows the functions that were passed, and no inherited ones', () => {
  expect(run("concat(function-available('f:a'), function-available('f:toString'))", { a() {} })).toBe('truefalse');
});

test('a function that throws, or gives a promise, fails the render', () => {
  const cause = new Error('no stock');
  const check = () => {
    throw cause;
  };
  expect(errorOf(() => run('f:check()', { check }))).toMatchObject({ code: 'FUNCTION_FAILED', cause });
  expect(errorOf(() => run('f:later()', { later: async () => check() })).message).toMatch(/promise/);
});

test('parameters keep their types, and other values are adapted', () => {
  expect(run('//b[$p]', {}, { params: { p: 2 } })).toBe('2');
  expect(run('not($p)', {}, { params: { p: false } })).toBe('true');
  expect(run('$p/user/name', {}, { params: { p: { user: { name: 'x' } } } })).toBe('x');
});
