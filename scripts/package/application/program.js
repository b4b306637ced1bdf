import { AdapterFactory, dateAdapter, toXml, XsltEngine, XSLTResult } from 'xslt-view';
import { report } from 'xslt-view/results';
import createList from './list.xsl';

const model = { names: ['Ada', 'Grace'] };
const adapters = new AdapterFactory();
adapters.registerAdapterType(Date, dateAdapter('d MMM yyyy', { timeZone: 'UTC' }));

console.log(createList().render(model));
console.log(new XSLTResult('shout.xsl').execute(model).body);
console.log(toXml(new Date(0), { adapters }));

// Node loads the code of these two on demand, and a bundle must hold it.
async function useLateCode() {
  console.log(await new XsltEngine().load('shout.xsl').renderAsync({ names: Promise.resolve(model.names) }));
  const { body } = await report({ stylesheetLocation: 'table.xsl', format: 'xlsx' }).execute(model);
  console.log(String.fromCharCode(body[0], body[1]));
}
void useLateCode();
