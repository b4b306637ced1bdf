import { BOOLEANS } from '../../../load/v3/values.js';
import { type Definitions, type ElementDefinition, SELECT, SERIALIZATION, VISIBILITY } from './definition.js';
import { BINDING } from './instructions.js';

const REFERENCE: ElementDefinition = { attributes: { href: 'string' }, required: ['href'] };
const SPACE: ElementDefinition = { attributes: { elements: 'element-tests' }, required: ['elements'] };
const CONTEXT_ITEM: ElementDefinition = { attributes: { as: 'item-type', use: ['required', 'optional', 'absent'] } };
const MODULE = { id: 'string', 'input-type-annotations': ['preserve', 'strip', 'unspecified'] } as const;
const COMPONENTS = {
  component: ['template', 'function', 'attribute-set', 'variable', 'mode', '*'],
  names: 'string',
  visibility: VISIBILITY,
} as const;

export const DECLARATIONS: Definitions = {
  accumulator: {
    attributes: { name: 'own-name', 'initial-value': 'expression', as: 'sequence-type', streamable: 'boolean' },
    required: ['name', 'initial-value'],
    content: 'accumulator-rule+',
  },
  'attribute-set': {
    attributes: {
      name: 'own-name',
      'use-attribute-sets': 'attribute-sets',
      visibility: VISIBILITY,
      streamable: 'boolean',
    },
    required: ['name'],
    content: 'attribute*',
  },
  'character-map': {
    attributes: { name: 'own-name', 'use-character-maps': 'names' },
    required: ['name'],
    content: 'output-character*',
  },
  'decimal-format': {
    attributes: {
      name: 'own-name',
      'decimal-separator': 'character',
      'grouping-separator': 'character',
      infinity: 'string',
      'minus-sign': 'character',
      'exponent-separator': 'character',
      NaN: 'string',
      percent: 'character',
      'per-mille': 'character',
      'zero-digit': 'character',
      digit: 'character',
      'pattern-separator': 'character',
    },
  },
  function: {
    attributes: {
      name: 'own-name',
      as: 'sequence-type',
      visibility: VISIBILITY,
      streamability: 'name',
      'override-extension-function': 'boolean',
      override: 'boolean',
      'new-each-time': [...BOOLEANS, 'maybe'],
      cache: 'boolean',
    },
    required: ['name'],
    content: 'param* ...',
  },
  'global-context-item': CONTEXT_ITEM,
  import: REFERENCE,
  'import-schema': {},
  include: REFERENCE,
  key: {
    attributes: { name: 'own-name', match: 'pattern', use: 'expression', composite: 'boolean', collation: 'string' },
    required: ['name', 'match'],
    content: '...',
  },
  mode: {
    attributes: {
      name: 'own-name',
      streamable: 'boolean',
      'use-accumulators': 'accumulators',
      'on-no-match': ['deep-copy', 'shallow-copy', 'deep-skip', 'shallow-skip', 'text-only-copy', 'fail'],
      'on-multiple-match': ['use-last', 'fail'],
      'warning-on-no-match': 'boolean',
      'warning-on-multiple-match': 'boolean',
      typed: [...BOOLEANS, 'strict', 'lax', 'unspecified'],
      visibility: ['public', 'private', 'final'],
    },
  },
  'namespace-alias': {
    attributes: { 'stylesheet-prefix': 'string', 'result-prefix': 'string' },
    required: ['stylesheet-prefix', 'result-prefix'],
  },
  output: { attributes: { name: 'own-name', ...SERIALIZATION, 'use-character-maps': 'names', version: 'nmtoken' } },
  param: {
    ...BINDING,
    attributes: { ...BINDING.attributes, required: 'boolean', tunnel: 'boolean', static: 'boolean' },
  },
  'preserve-space': SPACE,
  'strip-space': SPACE,
  template: {
    attributes: {
      match: 'pattern',
      name: 'template-name',
      priority: 'priority',
      mode: 'template-modes',
      as: 'sequence-type',
      visibility: VISIBILITY,
    },
    content: 'context-item? param* ...',
  },
  'use-package': {
    attributes: { name: 'string', 'package-version': 'string' },
    required: ['name'],
    content: 'accept|override*',
  },
  variable: { ...BINDING, attributes: { ...BINDING.attributes, static: 'boolean', visibility: VISIBILITY } },
};

/** The outermost elements, and the parts of declarations. */
export const DECLARATION_PARTS: Definitions = {
  accept: {
    attributes: { ...COMPONENTS, visibility: [...VISIBILITY, 'hidden'] },
    required: ['component', 'names', 'visibility'],
  },
  'accumulator-rule': {
    attributes: { match: 'pattern', phase: ['start', 'end'], ...SELECT },
    required: ['match'],
    content: '...',
    selectOrContent: 'XTSE0010',
  },
  'context-item': CONTEXT_ITEM,
  expose: { attributes: COMPONENTS, required: ['component', 'names', 'visibility'] },
  'output-character': { attributes: { character: 'character', string: 'string' }, required: ['character', 'string'] },
  override: { content: 'template|function|variable|param|attribute-set*' },
  package: { attributes: { ...MODULE, name: 'string', 'package-version': 'string', 'declared-modes': 'boolean' } },
  stylesheet: { attributes: MODULE },
  transform: { attributes: MODULE },
};
