import assert from 'node:assert/strict';
import { dateAdapter, AdapterFactory, toXml, XsltEngine } from 'xslt-view';

// Every entry point loads, though no framework is installed.
for (const specifier of process.argv.slice(2)) assert.notDeepEqual(Object.keys(await import(specifier)), []);

// These reach the packages that are loaded on first use.
const engine = new XsltEngine();
const view = engine.load('hello.xsl');
const source = '<result><name>€</name></result>';
assert.equal(view.transformToDocument(source).documentElement.textContent, 'Hello, €');
assert.ok(view.transformToBytes(source, { encoding: 'windows-1252' }).includes(0x80));
const adapters = new AdapterFactory();
adapters.registerAdapterType(Date, dateAdapter('d MMM yyyy', { timeZone: 'Asia/Tokyo' }));
assert.equal(toXml(new Date('2024-02-29T20:00Z'), { adapters }), '<result>1 Mar 2024</result>');

console.log(engine.render('hello.xsl', { name: 'Ada & Grace' }));
