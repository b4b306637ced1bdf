import { inspect } from 'node:util';
import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import fontoxpath from 'fontoxpath';
import { JSDOM } from 'jsdom';
import { parseXmlDocument } from 'slimdom';
import { describe, expect, it } from 'vitest';
import xpath from 'xpath';
import { AdapterFactory, parseXml, toXml, XsltEngine } from '../../src/index.js';
import { inner, sheet, thrownBy } from './inner.js';

const adapt = (value) => new AdapterFactory().adaptDocument('result', value);
const jsdom = (xml) => new JSDOM(xml, { contentType: 'text/xml' }).window.document;
const xmldom = (xml) => new DOMParser().parseFromString(xml, 'text/xml');
const SOURCE =
  '<?xml version="1.0"?><o xmlns="urn:d" xmlns:n="urn:n"><a n:x="1" y="2">t<![CDATA[<c>]]><!--c--><?p d?><b xmlns=""/></a></o>';
const DECLARED = 'xmlns="urn:d" xmlns:n="urn:n"';
const REST = 'n:x="1" y="2">t&lt;c&gt;<!--c--><?p d?><b xmlns=""/></a>';

function freezeAll(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null || seen.has(value)) return value;
  seen.add(Object.freeze(value));
  for (const member of Object.values(value)) freezeAll(member, seen);
  return value;
}

function allNodes(node) {
  return [node, ...Array.from(node.attributes ?? []), ...Array.from(node.childNodes).flatMap(allNodes)];
}

/** What jsdom reads from XML, whatever the order of attributes. */
const outline = (xml) =>
  allNodes(jsdom(xml))
    .map((node) => `${node.parentNode?.nodeName ?? node.ownerElement?.nodeName} ${node.nodeName} ${node.nodeValue}`)
    .sort();

describe.each(Object.entries({ xmldom, jsdom, slimdom: parseXmlDocument, parseXml }))('a tree of %s', (_, parse) => {
  const document = parse(SOURCE);
  const a = document.documentElement.firstChild;

  it('is spliced in with the namespaces of its ancestors', () => {
    expect(outline(inner({ p: a }))).toEqual(outline(`<p><a ${DECLARED} ${REST}</p>`));
    expect(outline(inner({ p: document }))).toEqual(outline(`<p><o ${DECLARED}><a ${REST}</o></p>`));
    expect(inner({ p: a.getAttributeNodeNS('urn:n', 'x') })).toBe('<p xmlns:n="urn:n" n:x="1"/>');
  });

  it('is a source, with its xml:id and without stripped space', () => {
    const body = `<xsl:value-of select="concat(id('i'), count(node()), count(k/node()))"/>`;
    const view = new XsltEngine().compile(sheet(body, '<xsl:strip-space elements="*"/>'));
    expect(view.transform(parse('<result> <b xml:id="i">x</b> <k xml:space="preserve"> </k></result>'))).toBe('x21');
  });

  it('is crossed in both directions, and may stand in two places', () => {
    const { firstChild: p, lastChild: q } = adapt({ p: a, q: a }).documentElement;
    expect(p.firstChild.parentNode).toBe(p);
    expect(q.firstChild.parentNode.previousSibling).toBe(p);
    expect(p.firstChild.nextSibling).toBeNull();
    expect(p.firstChild.firstChild.data).toBe('t<c>');
    expect(p.firstChild.compareDocumentPosition(q.firstChild)).toBe(4);
  });
});

describe('splicing', () => {
  it('takes node lists and fragments, and writes to nothing', () => {
    const document = xmldom('<r>a<b/></r>');
    const fragment = document.createDocumentFragment();
    fragment.appendChild(document.createElement('f'));
    const ours = parseXml('<r>t</r>').childNodes;
    Object.freeze(ours[0]);
    const model = { ...freezeAll({ list: document.documentElement.childNodes, fragment }), ours };
    expect(inner(model)).toBe('<list>a<b/></list><fragment><f/></fragment><ours><r>t</r></ours>');
  });

  it('makes well-formed XML of what only a DOM allows', () => {
    const { body } = new JSDOM('<p @click="x" xml:lang="en">\f<!--a--b--></p>').window.document;
    body.firstChild.setAttributeNS('urn:n', 'a', '1');
    expect(outline(toXml(body.firstChild))).toEqual(
      outline(
        '<result><p xmlns="http://www.w3.org/1999/xhtml" xmlns:ns1="urn:n" _x0040_click="x" xml:lang="en" ns1:a="1">' +
          '\uFFFD<!--a- -b--></p></result>',
      ),
    );
  });
});

describe.each([
  ['an adapted document', () => adapt({ id: 1, none: null, p: xmldom(SOURCE), list: ['x', 'y'] })],
  ['a parsed document', () => parseXml(toXml({ id: 1, none: null, p: xmldom(SOURCE), list: ['x', 'y'] }))],
])('%s', (_, make) => {
  const reference = jsdom(new XMLSerializer().serializeToString(make()));

  it('answers as jsdom does', () => {
    const describeNode = (node, _i, nodes) => [
      ...['nodeType', 'nodeName', 'nodeValue', 'textContent', 'localName', 'prefix', 'namespaceURI', 'tagName']
        .concat('childElementCount', 'target', 'data', 'value')
        .map((name) => node[name] || null),
      ...['parentNode', 'parentElement', 'firstChild', 'lastChild', 'nextSibling', 'previousSibling', 'ownerDocument']
        .concat('ownerElement', 'nextElementSibling', 'lastElementChild', 'documentElement')
        .map((name) => nodes.indexOf(node[name])),
      [node.lookupNamespaceURI('n'), node.lookupNamespaceURI(null), node.lookupPrefix('urn:n')],
      // jsdom does not order attributes as the standard does.
      nodes.map((other) => (node.nodeType === 2 || other.nodeType === 2 ? 0 : node.compareDocumentPosition(other))),
    ];
    expect(allNodes(make()).map(describeNode)).toEqual(allNodes(reference).map(describeNode));
  });

  it('is read by xpath, fontoxpath and XMLSerializer', () => {
    const document = make();
    expect(xpath.select('count(//item) + count(//ITEM) + count(//@nil)', document)).toBe(3);
    expect(xpath.useNamespaces({ d: 'urn:d', m: 'urn:n' })('string(//d:a/@m:x)', document)).toBe('1');
    expect(xpath.select('//item | //id', document).map((node) => node.textContent)).toEqual(['1', 'x', 'y']);
    expect(fontoxpath.evaluateXPathToStrings('//item[2]/preceding::*:a/@*', document)).toEqual(['1', '2']);
    expect(toXml(reference)).toBe(toXml(document));
  });

  it('finds elements, and keeps the identity of nodes and lists', () => {
    const document = make();
    const [a] = document.getElementsByTagNameNS('urn:d', 'a');
    expect(document.getElementsByTagName('a').item(0)).toBe(a);
    expect(document.getElementsByTagName('*')).toHaveLength(10);
    expect([a.childNodes === a.childNodes, a.attributes === a.attributes]).toEqual([true, true]);
    expect([a.getAttribute('n:x'), a.getAttributeNS(null, 'y'), a.getAttribute('z')]).toEqual(['1', '2', null]);
    expect(a.compareDocumentPosition(a.attributes[0])).toBe(20);
    expect(a.compareDocumentPosition(make()) & 1).toBe(1);
  });

  it('refuses every change', () => {
    const root = make().documentElement;
    const changes = [
      () => root.appendChild(root.firstChild),
      () => root.setAttribute('a', '1'),
      () => root.remove(),
      () => (root.textContent = ''),
      () => (root.firstChild.firstChild.data = ''),
      () => (root.childNodes[1].attributes[0].value = ''),
      () => root.attributes.removeNamedItem('a'),
    ];
    for (const change of changes) expect(thrownBy(change).name).toBe('NoModificationAllowedError');
  });
});

it('prints nodes briefly', () => {
  const document = adapt({ a: ['x'] });
  const item = document.documentElement.firstChild.firstChild;
  expect(inspect([document, item, item.firstChild])).toBe('[ [Document], [Element <item> a[0]], [#text "x"] ]');
});

describe('cloneNode and isEqualNode', () => {
  const write = (node) => new XMLSerializer().serializeToString(node);

  it('gives a mutable copy, which xmldom can import', () => {
    const root = adapt({ 'a b': [1], x: parseXml('<n:x xmlns:n="u" n:y="1"><!--c--></n:x>') }).documentElement;
    const target = xmldom('<t/>');
    target.documentElement.appendChild(target.importNode(root, true)).setAttribute('id', '1');
    expect(write(target)).toBe(
      '<t><result id="1"><a_x0020_b key="a b"><item>1</item></a_x0020_b>' +
        '<x><n:x xmlns:n="u" n:y="1"><!--c--></n:x></x></result></t>',
    );
    expect(write(root.firstChild.cloneNode())).toBe('<a_x0020_b key="a b"/>');
    expect(root.firstChild.attributes[0].cloneNode()).toMatchObject({ name: 'key', value: 'a b' });
    expect(write(root.ownerDocument.cloneNode(true))).toBe(write(root));
  });

  it('compares as jsdom does', () => {
    const texts = ['<a/>', '<b/>', '<a>t</a>', '<a>u</a>', '<a><!--t--></a>', '<a><?p t?></a>', '<a><?q t?></a>'];
    texts.push('<a x="1" y="2"/>', '<a y="2" x="1"/>', '<a x="1" y="3"/>', '<a xmlns="u"/>', '<n:a xmlns:n="u"/>');
    const theirs = texts.map(jsdom);
    const table = (rows, columns) => rows.map((a) => columns.map((b) => a.isEqualNode(b)));
    const ours = texts.map((text) => parseXml(text));
    expect(table(ours, [...ours, null])).toEqual(table(theirs, [...theirs, null]));
    expect(table(ours, theirs)).toEqual(table(theirs, theirs));
  });
});

it('splices a NodeList that is not iterable', () => {
  function NodeList(...nodes) {
    Object.assign(this, nodes, { length: nodes.length });
  }
  NodeList.prototype.item = function (index) {
    return this[index];
  };
  expect(inner({ p: new NodeList(xmldom('<a/>').documentElement), q: new NodeList() })).toBe('<p><a/></p><q/>');
});

it('takes a proxy as the parent of a proxy', () => {
  const factory = new AdapterFactory();
  const element = xmldom('<a b="1"><c/></a>').documentElement;
  const proxy = factory.proxyNode(null, element);
  expect(factory.proxyNamedNodeMap(proxy, element.attributes).item(0).ownerElement).toBe(proxy);
  expect(factory.proxyNode(proxy, element.firstChild).parentNode).toBe(proxy);
});
