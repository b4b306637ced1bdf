import { type Code, js } from '../emit/code.js';
import { emitCount, emitSum, perOrigin } from '../emit/expressions/aggregates.js';
import { certainNode, firstNode } from '../emit/expressions/node-sets.js';
import { NODE, POSITION, ROOT, SIZE } from '../ir/expression.js';
import { type Callee, fromSignature, inline, ON_CONTEXT } from './callee.js';

function partOfName(part: Code): Callee {
  return {
    params: ['node-set'],
    returns: 'string',
    ...ON_CONTEXT,
    emit({ args: [nodes] }, at) {
      const node = certainNode(nodes, at);
      return node ? js`${node}.qname().${part}` : js`(${firstNode(nodes, at)}?.qname().${part} ?? "")`;
    },
  };
}

/** The core function library (XPath 1.0 §4). `concat`, `true` and `false` have forms of their own in the tree. */
export function xpathFunctions(): Record<string, Callee> {
  return {
    last: inline([], 'number', (_, at) => at.size, { uses: SIZE }),
    position: inline([], 'number', (_, at) => at.position, { uses: POSITION }),
    count: { params: ['node-set'], returns: 'number', emit: ({ args }, at) => perOrigin(args[0], at, emitCount) },
    id: inline(['any'], 'node-set', ([ids], { f, node }) => f.call('elementsById', node, ids), { uses: ROOT }),
    'local-name': partOfName(js`local`),
    'namespace-uri': partOfName(js`uri`),
    name: partOfName(js`lexical`),

    string: inline(['string'], 'string', ([text]) => text, ON_CONTEXT),
    'starts-with': inline(['string', 'string'], 'boolean', ([text, part]) => js`${text}.startsWith(${part})`),
    contains: inline(['string', 'string'], 'boolean', ([text, part]) => js`${text}.includes(${part})`),
    'substring-before': fromSignature({ call: 'substringBefore', params: ['string', 'string'], returns: 'string' }),
    'substring-after': fromSignature({ call: 'substringAfter', params: ['string', 'string'], returns: 'string' }),
    substring: fromSignature({
      call: 'substring',
      params: ['string', 'number', 'number'],
      required: 2,
      returns: 'string',
    }),
    'string-length': fromSignature({ call: 'stringLength', params: ['string'], returns: 'number' }, ON_CONTEXT),
    'normalize-space': fromSignature({ call: 'normalizeSpace', params: ['string'], returns: 'string' }, ON_CONTEXT),
    translate: fromSignature({ call: 'translate', params: ['string', 'string', 'string'], returns: 'string' }),

    boolean: inline(['boolean'], 'boolean', ([value]) => value),
    not: inline(['boolean'], 'boolean', ([value]) => js`(!${value})`),
    lang: inline(['string'], 'boolean', ([language], { f, node }) => f.call('hasLanguage', node, language), {
      uses: NODE,
    }),

    number: inline(['number'], 'number', ([value]) => value, ON_CONTEXT),
    sum: { params: ['node-set'], returns: 'number', emit: ({ args }, at) => perOrigin(args[0], at, emitSum) },
    floor: inline(['number'], 'number', ([value]) => js`Math.floor(${value})`),
    ceiling: inline(['number'], 'number', ([value]) => js`Math.ceil(${value})`),
    round: inline(['number'], 'number', ([value]) => js`Math.round(${value})`),
  };
}
