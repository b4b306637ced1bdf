import { AdapterFactory, dateAdapter, toXml, XSLTResult } from 'xslt-view';
import createList from './list.xsl';

const model = { names: ['Ada', 'Grace'] };
const adapters = new AdapterFactory();
adapters.registerAdapterType(Date, dateAdapter('d MMM yyyy', { timeZone: 'UTC' }));

console.log(createList().render(model));
console.log(new XSLTResult('shout.xsl').execute(model).body);
console.log(toXml(new Date(0), { adapters }));
