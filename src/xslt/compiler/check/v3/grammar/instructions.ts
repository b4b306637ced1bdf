import { type Definitions, type ElementDefinition, SELECT, SERIALIZATION, TEXT } from './definition.js';

const VALIDATION = { type: 'schema-type', validation: 'validation' } as const;
const NEW_ELEMENT = { 'inherit-namespaces': 'boolean', 'use-attribute-sets': 'attribute-sets', ...VALIDATION } as const;
const STREAM = { streamable: 'boolean', 'use-accumulators': 'accumulators', ...VALIDATION } as const;
const SORT_KEY = {
  ...SELECT,
  lang: { template: 'language' },
  order: { template: ['ascending', 'descending'] },
  collation: TEXT,
  'case-order': { template: ['upper-first', 'lower-first'] },
  'data-type': { template: 'data-type' },
} as const;
const BODY: ElementDefinition = { content: '...' };
const CONDITIONAL: ElementDefinition = { attributes: { test: 'expression' }, required: ['test'], content: '...' };
const VALUE: ElementDefinition = { attributes: SELECT, content: '...', selectOrContent: 'XTSE3185' };

export const BINDING = {
  attributes: { name: 'own-name', ...SELECT, as: 'sequence-type' },
  required: ['name'],
  content: '...',
  selectOrContent: 'XTSE0620',
} as const;

export const INSTRUCTIONS: Definitions = {
  'analyze-string': {
    attributes: { ...SELECT, regex: TEXT, flags: TEXT },
    required: ['select', 'regex'],
    content: 'matching-substring? non-matching-substring? fallback*',
  },
  'apply-imports': { content: 'with-param*' },
  'apply-templates': { attributes: { ...SELECT, mode: 'applied-mode' }, content: 'sort|with-param*' },
  assert: { ...CONDITIONAL, attributes: { test: 'expression', ...SELECT, 'error-code': TEXT } },
  attribute: {
    attributes: { name: TEXT, namespace: TEXT, ...SELECT, separator: TEXT, ...VALIDATION },
    required: ['name'],
    content: '...',
    selectOrContent: 'XTSE0840',
  },
  break: { ...VALUE, selectOrContent: 'XTSE3125' },
  'call-template': { attributes: { name: 'name' }, required: ['name'], content: 'with-param*' },
  choose: { content: 'when+ otherwise?' },
  comment: { ...VALUE, selectOrContent: 'XTSE0940' },
  copy: { attributes: { ...SELECT, 'copy-namespaces': 'boolean', ...NEW_ELEMENT }, content: '...' },
  'copy-of': {
    attributes: { ...SELECT, 'copy-accumulators': 'boolean', 'copy-namespaces': 'boolean', ...VALIDATION },
    required: ['select'],
  },
  document: { attributes: VALIDATION, content: '...' },
  element: { attributes: { name: TEXT, namespace: TEXT, ...NEW_ELEMENT }, required: ['name'], content: '...' },
  evaluate: {
    attributes: {
      xpath: 'expression',
      as: 'sequence-type',
      'base-uri': TEXT,
      'with-params': 'expression',
      'context-item': 'expression',
      'namespace-context': 'expression',
      'schema-aware': { template: 'boolean' },
    },
    required: ['xpath'],
    content: 'with-param|fallback*',
  },
  fallback: BODY,
  'for-each': { attributes: SELECT, required: ['select'], content: 'sort* ...' },
  'for-each-group': {
    attributes: {
      ...SELECT,
      'group-by': 'expression',
      'group-adjacent': 'expression',
      'group-starting-with': 'pattern',
      'group-ending-with': 'pattern',
      composite: 'boolean',
      collation: TEXT,
    },
    required: ['select'],
    content: 'sort* ...',
  },
  fork: { content: 'sequence|for-each-group|fallback*' },
  if: CONDITIONAL,
  iterate: { attributes: SELECT, required: ['select'], content: 'param* on-completion? ...' },
  map: BODY,
  'map-entry': {
    attributes: { key: 'expression', ...SELECT },
    required: ['key'],
    content: '...',
    selectOrContent: 'XTSE3280',
  },
  merge: { content: 'merge-source+ merge-action fallback*' },
  message: { attributes: { ...SELECT, terminate: { template: 'boolean' }, 'error-code': TEXT }, content: '...' },
  namespace: { attributes: { name: TEXT, ...SELECT }, required: ['name'], content: '...', selectOrContent: 'XTSE0910' },
  'next-iteration': { content: 'with-param*' },
  'next-match': { content: 'with-param|fallback*' },
  number: {
    attributes: {
      value: 'expression',
      ...SELECT,
      level: ['single', 'multiple', 'any'],
      count: 'pattern',
      from: 'pattern',
      format: TEXT,
      lang: { template: 'language' },
      'letter-value': { template: ['alphabetic', 'traditional'] },
      ordinal: TEXT,
      'start-at': { template: 'integers' },
      'grouping-separator': TEXT,
      'grouping-size': { template: 'integer' },
    },
  },
  'on-empty': VALUE,
  'on-non-empty': VALUE,
  'perform-sort': { attributes: SELECT, content: 'sort+ ...', selectOrContent: 'XTSE1040' },
  'processing-instruction': {
    attributes: { name: TEXT, ...SELECT },
    required: ['name'],
    content: '...',
    selectOrContent: 'XTSE0880',
  },
  'result-document': {
    attributes: {
      format: TEXT,
      href: TEXT,
      ...VALIDATION,
      ...Object.fromEntries(Object.entries(SERIALIZATION).map(([name, template]) => [name, { template }])),
      'use-character-maps': 'names',
      'output-version': { template: 'nmtoken' },
    },
    content: '...',
  },
  sequence: VALUE,
  'source-document': { attributes: { href: TEXT, ...STREAM }, required: ['href'], content: '...' },
  text: { attributes: { 'disable-output-escaping': 'boolean' } },
  try: {
    attributes: { ...SELECT, 'rollback-output': 'boolean' },
    content: '... catch catch|fallback*',
    selectOrContent: 'XTSE3140',
  },
  'value-of': {
    attributes: { ...SELECT, separator: TEXT, 'disable-output-escaping': 'boolean' },
    content: '...',
    selectOrContent: 'XTSE0870',
  },
  variable: { ...BINDING, attributes: { ...BINDING.attributes, static: 'boolean' } },
  'where-populated': BODY,
};

/** The elements that are parts of instructions. */
export const INSTRUCTION_PARTS: Definitions = {
  catch: { attributes: { errors: 'name-tests', ...SELECT }, content: '...', selectOrContent: 'XTSE3150' },
  'matching-substring': BODY,
  'merge-action': BODY,
  'merge-key': { attributes: SORT_KEY, content: '...', selectOrContent: 'XTSE3200' },
  'merge-source': {
    attributes: {
      name: 'ncname',
      'for-each-item': 'expression',
      'for-each-source': 'expression',
      ...SELECT,
      'sort-before-merge': 'boolean',
      ...STREAM,
    },
    required: ['select'],
    content: 'merge-key+',
  },
  'non-matching-substring': BODY,
  'on-completion': { ...VALUE, selectOrContent: 'XTSE3125' },
  otherwise: BODY,
  sort: { attributes: { ...SORT_KEY, stable: { template: 'boolean' } }, content: '...', selectOrContent: 'XTSE1015' },
  when: CONDITIONAL,
  'with-param': { ...BINDING, attributes: { ...BINDING.attributes, tunnel: 'boolean' } },
};

/** The attributes in the XSLT namespace on a literal result element. */
export const LITERAL_ELEMENT: ElementDefinition = { attributes: NEW_ELEMENT, content: '...' };
