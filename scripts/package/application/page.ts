import { XsltEngine, XSLTProcessor } from 'xslt-view/browser';
import createList from './list.xsl';
import listText from './list.xsl?raw';
import createShout from './shout.xsl';

const model = { names: ['Ada', 'Grace'] };
const parse = (text: string): Document => new DOMParser().parseFromString(text, 'text/xml');

document.body.innerHTML = createList().render(model) + new XsltEngine().compile(listText).render({ names: ['Joan'] });
const processor = new XSLTProcessor();
processor.importStylesheet(parse(listText));
document.body.append(
  processor.transformToFragment(parse('<result><names><item>Mary</item></names></result>'), document)!,
);
document.title = createShout().render(model);

// @ts-expect-error -- passes only while the types of a stylesheet are real, and not `any`
void createList().renders;
