import { expandedName, isNcName } from '../../../../dom/qname.js';
import { splitAtSpace, trimSpace } from '../../../../dom/white-space.js';
import { XSLT } from '../../../stylesheet-nodes.js';
import type { SequenceType } from '../../../types/sequence-type.js';
import { parseExpression3 } from '../../../xpath/parse-expression3.js';
import { parseSequenceType } from '../../../xpath/parse-sequence-type.js';
import { parseValueTemplate3 } from '../../../xpath/parse-value-template3.js';
import type { Surroundings } from '../../checked/constructs.js';
import { refuse } from '../../load/v3/refuse.js';
import type { StyleAttribute } from '../../load/v3/style-element.js';
import { booleanIn, DECIMAL, nameParts, ownName, refuseValue } from '../../load/v3/values.js';
import type { AttributeSyntax, ValueSyntax } from './grammar/definition.js';
import { parseNameTest } from './name-tests.js';
import { parsePattern3 } from './patterns.js';
import { XPathSite } from './xpath.js';

type Reader = (attribute: StyleAttribute, at: Surroundings) => unknown;

export const INITIAL_TEMPLATE = `{${XSLT}}initial-template`;
export const NO_SCHEMAS = 'needs a schema-aware processor, which this is not';
const METHODS = ['xml', 'html', 'xhtml', 'text', 'json', 'adaptive'];

const READERS: Record<Extract<ValueSyntax, string>, Reader> = {
  string: ({ value }) => value,
  character: (attribute) =>
    [...attribute.value].length === 1 ? attribute.value : refuseValue(attribute, 'one character'),
  boolean: booleanIn,
  decimal: (attribute) => matching(attribute, DECIMAL, 'a number'),
  integer: (attribute) => matching(attribute, /^[-+]?\d+$/, 'an integer'),
  integers: (attribute) => matching(attribute, /^-?\d+(?:\s+-?\d+)*$/, 'one or more integers'),
  language: (attribute) => matching(attribute, /^(?:[a-z]{1,8}(?:-[a-z\d]{1,8})*)?$/i, 'a language such as "en-GB"'),
  ncname: (attribute) => matching(attribute, { test: isNcName }, 'a name without a prefix'),
  nmtoken: (attribute) => matching(attribute, /^[\p{L}\p{N}._:-]+$/u, 'one word'),
  priority: (attribute) => matching(attribute, DECIMAL, 'a number', 'XTSE0530'),
  expression: (attribute, at) => parseExpression3(attribute.value, new XPathSite(attribute, at)),
  pattern: (attribute, at) => parsePattern3(attribute.value, new XPathSite(attribute, at, 'XTSE0340')),
  'sequence-type': readType,
  'item-type': (attribute, at) => {
    const type = readType(attribute, at);
    return type.occurs === '1' ? type : refuseValue(attribute, 'the type of one item');
  },
  name: readName,
  'own-name': (attribute, at) => ownName(trimSpace(attribute.value), attribute, at.namespaces),
  'template-name': (attribute, at) =>
    readName(attribute, at) === INITIAL_TEMPLATE ? INITIAL_TEMPLATE : READERS['own-name'](attribute, at),
  names: (attribute, at) => readNames(attribute, at, ''),
  'element-names': (attribute, at) => readNames(attribute, at, at.namespaces.defaultUri),
  'attribute-sets': (attribute, at) => readNames(attribute, at, '', 'XTSE0710'),
  'element-tests': (attribute, { namespaces, elementNamespace }) =>
    splitAtSpace(attribute.value).map((token) => parseNameTest(token, attribute, namespaces, elementNamespace)),
  'name-tests': (attribute, at) =>
    splitAtSpace(attribute.value).map((token) => {
      const [uri, local] = parseNameTest(token, attribute, at.namespaces);
      return uri === null ? token : expandedName(uri, local ?? '*');
    }),
  accumulators: (attribute, at) =>
    namesOrAll(attribute, 'XTSE3300', (token) => ownName(token, attribute, at.namespaces, 'XTSE3300')),
  'applied-mode': (attribute, at) => {
    const token = trimSpace(attribute.value);
    return token === '#current' ? token : readMode(token, attribute, at);
  },
  'template-modes': (attribute, at) => {
    const modes = distinctOrAll(attribute, 'XTSE0550', (token) => readMode(token, attribute, at, 'XTSE0550'));
    return modes.length > 0 ? modes : refuseValue(attribute, 'one or more modes', 'XTSE0550');
  },
  method: (attribute, at) => wordOrPrefixed(attribute, at, METHODS, 'XTSE1570'),
  'data-type': (attribute, at) => wordOrPrefixed(attribute, at, ['text', 'number']),
  validation: (attribute) => oneOf(attribute, ['strict', 'lax', 'preserve', 'strip']),
  'schema-type': ({ value }) => value,
};

/** Checks the value of an attribute, and gives it in the form that the methods of `XslElement` promise. */
export function readValue(attribute: StyleAttribute, syntax: AttributeSyntax, at: Surroundings): unknown {
  if (typeof syntax === 'string') return READERS[syntax](attribute, at);
  if (!('template' in syntax)) return oneOf(attribute, syntax);
  if (!/[{}]/.test(attribute.value)) readValue(attribute, syntax.template, at);
  return parseValueTemplate3(attribute.value, new XPathSite(attribute, at));
}

function listed(words: readonly string[]): string {
  return words
    .map((word) => `"${word}"`)
    .join(', ')
    .replace(/, (?!.*, )/, ' or ');
}

function oneOf(attribute: StyleAttribute, words: readonly string[]): string {
  const word = trimSpace(attribute.value);
  return words.includes(word) ? word : refuseValue(attribute, listed(words));
}

function matching(attribute: StyleAttribute, form: Pick<RegExp, 'test'>, what: string, code?: `XTSE${string}`): string {
  const text = trimSpace(attribute.value);
  return form.test(text) ? text : refuseValue(attribute, what, code);
}

function wordOrPrefixed(attribute: StyleAttribute, at: Surroundings, words: string[], code?: `XTSE${string}`): string {
  const [uri, local] = nameParts(trimSpace(attribute.value), attribute, at.namespaces, '', code);
  return uri !== '' || words.includes(local) ? expandedName(uri, local) : refuseValue(attribute, listed(words), code);
}

function readType(attribute: StyleAttribute, at: Surroundings): SequenceType {
  return parseSequenceType(attribute.value, new XPathSite(attribute, at));
}

function readName(attribute: StyleAttribute, at: Surroundings): string {
  return expandedName(...nameParts(trimSpace(attribute.value), attribute, at.namespaces));
}

function readNames(attribute: StyleAttribute, at: Surroundings, uri: string, code?: `XTSE${string}`): string[] {
  const tokens = splitAtSpace(attribute.value);
  return tokens.map((token) => expandedName(...nameParts(token, attribute, at.namespaces, uri, code)));
}

function readMode(token: string, attribute: StyleAttribute, at: Surroundings, code?: `XTSE${string}`): string {
  if (token === '#default') return at.defaultMode;
  return token === '#unnamed' ? '' : ownName(token, attribute, at.namespaces, code);
}

/** A list in which no token comes twice, and `#all` stands alone. */
function namesOrAll(attribute: StyleAttribute, code: `XTSE${string}`, read: (token: string) => string): string[] {
  const tokens = splitAtSpace(attribute.value);
  if (tokens.length === 1 && tokens[0] === '#all') return tokens;
  if (tokens.includes('#all')) refuse(attribute, code, `In ${attribute.name}, #all must stand alone`);
  return tokens.map(read);
}

function distinctOrAll(attribute: StyleAttribute, code: `XTSE${string}`, read: (token: string) => string): string[] {
  const tokens = splitAtSpace(attribute.value);
  const keys = namesOrAll(attribute, code, read);
  const twice = tokens.find((token, i) => (token.startsWith('#') ? tokens.indexOf(token) : keys.indexOf(keys[i])) < i);
  if (twice !== undefined) refuse(attribute, code, `${attribute.name} names "${twice}" twice`);
  return [...new Set(keys)];
}
