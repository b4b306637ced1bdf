import { describe, expect, it } from 'vitest';
import { difference } from '../../scripts/canonical.js';
import { findSurprises } from '../../scripts/conformance/find-surprises.js';
import { apartFromGeneratedIds } from '../../scripts/docbook/stylesheets.js';

describe('the comparison of outputs', () => {
  it.each([
    ['xml', '<?xml version="1.0"?>\n<a x="1" y=\'2\'></a>\n', '<a y="2" x="1"/>'],
    ['xml', '<a><![CDATA[<]]>&#233;</a>', '<a>&lt;é</a>'],
    ['xml', '<a xmlns="u"><b xmlns="u"/></a>', '<a xmlns="u"><b/></a>'],
    ['html', '<P>&nbsp;<BR><input checked></P>', '<p>&#160;<br><input checked="checked"></p>'],
  ])('overlooks what the %s method leaves open in %j', (method, left, right) => {
    expect(difference(left, right, { method })).toBeUndefined();
  });

  it.each([
    ['xml', '<a x="1"/>', '<a x="2"/>'],
    ['xml', '<a> b</a>', '<a>b</a>'],
    ['xml', '<a xmlns="u"/>', '<a/>'],
    ['xml', '<a>&lt;b/></a>', '<a><b/></a>'],
    ['xml', '<a/>', '<a/><a/>'],
    ['html', '<script>a &lt; b</script>', '<script>a < b</script>'],
    ['text', 'a\n', 'a'],
  ])('tells %s %j from %j', (method, left, right) => {
    expect(difference(left, right, { method })).toContain('expected:');
  });

  it('can overlook unused declarations, but not the namespace of a name', () => {
    const compare = (left, right) => difference(left, right, { usedNamespacesOnly: true });
    expect(compare('<a xmlns:p="u" xmlns:q="v"><p:b/></a>', '<a><p:b xmlns:p="u"/></a>')).toBeUndefined();
    expect(compare('<a xmlns:p="u"><p:b/></a>', '<a xmlns:p="v"><p:b/></a>')).toContain('xmlns:p="v"');
    expect(compare('<a xmlns:p="u"><b p:c=""/></a>', '<a><b p:c=""/></a>')).toContain('xmlns:p=""');
  });

  it('can overlook the last digits of a double, but no others', () => {
    expect(difference('20.735999999999997pt', '20.736pt', { roundNumbers: true })).toBeUndefined();
    expect(difference('20.7359999pt', '20.736pt', { roundNumbers: true })).toContain('expected:');
  });

  it('overlooks the spelling of generated ids, but not where a link leads', () => {
    const page = (first, second, link) => `<r><a id="${first}"/><a id="${second}"/><b href="#${link}"/></r>`;
    const compare = (link) =>
      difference(page('id1', 'id2', link), page('idm7', 'idm5', 'idm7'), apartFromGeneratedIds());
    expect(compare('id1')).toBeUndefined();
    expect(compare('id2')).toContain('href');
  });
});

describe('the list of known failures', () => {
  it('accepts a listed failure, and listed cases that did not run', () => {
    expect(findSurprises({ 'a/1': 'differs' }, { 'a/1': 'why', 'b/1': 'why' }, 'a/')).toEqual([]);
  });

  it('objects to a new failure, a missing reason and a listed case that passes', () => {
    expect(findSurprises({ fresh: 'differs', bare: 'differs' }, { bare: ' ', mended: 'why' })).toEqual([
      expect.stringMatching(/^new failure +fresh/),
      expect.stringMatching(/^no reason +bare/),
      expect.stringMatching(/^now passes +mended/),
    ]);
  });
});
