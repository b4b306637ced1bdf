// Sequence types (XPath 3.1 §2.5.4). They are plain JSON, so that generated code can hold them.
import type { AtomicOrUnion } from './atomic-types.js';

export type Occurrence = '0' | '1' | '?' | '*' | '+';

export interface SequenceType {
  /** `item()` for `empty-sequence()`, whose occurrence is `0`. */
  readonly item: ItemType;
  readonly occurs: Occurrence;
}

export type NodeKindName =
  'document' | 'element' | 'attribute' | 'text' | 'comment' | 'processing-instruction' | 'namespace';

export interface NodeType {
  readonly type: 'node';
  /** Missing for `node()`. */
  readonly kind?: NodeKindName;
  /** An expanded name (`local` or `{uri}local`), or the target of a processing instruction. */
  readonly name?: string;
  /** The local name of the schema type in `element(*, xs:untyped)`. Nodes are untyped, so most match nothing. */
  readonly annotation?: string;
  /** The `?` after that type. No node here is nilled, so it matters only where two types are compared. */
  readonly nillable?: boolean;
  /** The test in `document-node(element(…))`. */
  readonly element?: NodeType;
}

export interface FunctionSignature {
  readonly params: readonly SequenceType[];
  readonly returns: SequenceType;
}

export type ItemType =
  | { readonly type: 'item' }
  | { readonly type: 'atomic'; readonly name: AtomicOrUnion }
  | NodeType
  /** The optional parts are missing for `function(*)`, `map(*)` and `array(*)`. */
  | { readonly type: 'function'; readonly signature?: FunctionSignature }
  | { readonly type: 'map'; readonly key?: AtomicOrUnion; readonly value?: SequenceType }
  | { readonly type: 'array'; readonly member?: SequenceType };

export const ANY_ITEM: ItemType = { type: 'item' };
export const ANY_SEQUENCE: SequenceType = { item: ANY_ITEM, occurs: '*' };

export const mayBeEmpty = (occurs: Occurrence): boolean => occurs !== '1' && occurs !== '+';
export const mayBeMany = (occurs: Occurrence): boolean => occurs === '*' || occurs === '+';
