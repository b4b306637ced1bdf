import { type Code, js } from '../code.js';
import { emitCount, emitSum } from '../expressions/aggregates.js';
import { certainNode, firstNode } from '../expressions/node-sets.js';
import { type EmitCall, inline } from './inline.js';

type Position = 'last' | 'position';
type OfNodes = 'count' | 'sum' | 'id' | 'lang' | 'local-name' | 'namespace-uri' | 'name';
type OfValues = 'convert' | 'starts-with' | 'contains' | 'not' | 'floor' | 'ceiling' | 'round';

function partOfName(part: Code): EmitCall {
  return ({ args: [nodes] }, at) => {
    const node = certainNode(nodes, at);
    return node ? js`${node}.qname().${part}` : js`(${firstNode(nodes, at)}?.qname().${part} ?? "")`;
  };
}

/** XPath 1.0 §4. */
export function xpathIntrinsics(): Record<Position | OfNodes | OfValues, EmitCall> {
  return {
    last: (_, at) => at.size,
    position: (_, at) => at.position,
    count: ({ args }, at) => emitCount(args[0], at),
    sum: ({ args }, at) => emitSum(args[0], at),
    id: inline(([ids], { f, node }) => f.call('elementsById', node, ids)),
    lang: inline(([language], { f, node }) => f.call('hasLanguage', node, language)),
    'local-name': partOfName(js`local`),
    'namespace-uri': partOfName(js`uri`),
    name: partOfName(js`lexical`),
    convert: inline(([value]) => value),
    'starts-with': inline(([text, part]) => js`${text}.startsWith(${part})`),
    // With a long part from the data, the search of JavaScript can take the product of the two lengths.
    contains: inline(([text, part], { f }, { args }) =>
      args[1].type === 'literal' ? js`${text}.includes(${part})` : f.call('contains', text, part),
    ),
    not: inline(([value]) => js`(!${value})`),
    floor: inline(([value]) => js`Math.floor(${value})`),
    ceiling: inline(([value]) => js`Math.ceil(${value})`),
    round: inline(([value]) => js`Math.round(${value})`),
  };
}
