import type { W3cCode } from '../../../../types/raise.js';

/** What an attribute holds: one of some words, or a value that `attribute-values.ts` reads. */
export type ValueSyntax =
  | readonly string[]
  | 'string'
  | 'character'
  | 'boolean'
  | 'decimal'
  | 'integer'
  | 'integers'
  | 'language'
  | 'ncname'
  | 'nmtoken'
  | 'expression'
  | 'pattern'
  | 'sequence-type'
  | 'item-type'
  | 'name'
  | 'names'
  | 'own-name'
  | 'element-names'
  | 'name-tests'
  | 'element-tests'
  | 'template-name'
  | 'attribute-sets'
  | 'accumulators'
  | 'applied-mode'
  | 'template-modes'
  | 'priority'
  | 'method'
  | 'data-type'
  | 'validation'
  | 'schema-type';

/** An attribute value template, with what it must give. */
export type AttributeSyntax = ValueSyntax | { readonly template: ValueSyntax };

export interface ElementDefinition {
  readonly attributes?: Readonly<Record<string, AttributeSyntax>>;
  readonly required?: readonly string[];
  /**
   * The children in their order, as in `context-item? param* ...`. `a|b*` is any number of both, and `...` is a
   * sequence constructor. An element without this must be empty.
   */
  readonly content?: string;
  /** The error for having both `select` and a sequence constructor. */
  readonly selectOrContent?: W3cCode;
}

export type Definitions = Readonly<Record<string, ElementDefinition>>;

export const TEXT: AttributeSyntax = { template: 'string' };
export const SELECT = { select: 'expression' } as const;
export const VISIBILITY = ['public', 'private', 'final', 'abstract'];

/** The serialization parameters that `xsl:output` and `xsl:result-document` both have. */
export const SERIALIZATION: Readonly<Record<string, ValueSyntax>> = {
  method: 'method',
  'allow-duplicate-names': 'boolean',
  'build-tree': 'boolean',
  'byte-order-mark': 'boolean',
  'cdata-section-elements': 'element-names',
  'doctype-public': 'string',
  'doctype-system': 'string',
  encoding: 'string',
  'escape-uri-attributes': 'boolean',
  'html-version': 'decimal',
  'include-content-type': 'boolean',
  indent: 'boolean',
  'item-separator': 'string',
  'json-node-output-method': 'method',
  'media-type': 'string',
  'normalization-form': 'nmtoken',
  'omit-xml-declaration': 'boolean',
  'parameter-document': 'string',
  standalone: ['yes', 'no', 'omit', 'true', 'false', '1', '0'],
  'suppress-indentation': 'element-names',
  'undeclare-prefixes': 'boolean',
};
