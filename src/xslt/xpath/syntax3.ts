import type { AtomicOrUnion } from '../types/atomic-types.js';
import type { W3cCode } from '../types/raise.js';
import type { NodeType, SequenceType } from '../types/sequence-type.js';
import type { Axis, Comparison, Name, ParseHost } from './syntax.js';

export const FN = 'http://www.w3.org/2005/xpath-functions';

export type ValueComparison = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';
export type Arithmetic = '+' | '-' | '*' | 'div' | 'idiv' | 'mod';
export type Operator3 =
  | Comparison
  | ValueComparison
  | Arithmetic
  | 'or'
  | 'and'
  | 'is'
  | '<<'
  | '>>'
  | '||'
  | 'to'
  | '|'
  | 'intersect'
  | 'except'
  | '!';

/** A name test leaves out the parts that are `*`. */
export type NodeTest3 = { readonly type: 'name'; readonly uri?: string; readonly local?: string } | NodeType;

export type CastTarget = AtomicOrUnion | 'NMTOKENS' | 'IDREFS' | 'ENTITIES';

/** `undefined` is the placeholder `?`. */
export type Arguments = readonly (Syntax3 | undefined)[];

interface Forms {
  string: { value: string };
  integer: { text: string };
  decimal: { text: string };
  double: { text: string };
  context: object;
  /** A leading `/`. */
  root: object;
  variable: { name: Name };
  /** `()`, a comma, or one expression in parentheses. */
  sequence: { items: readonly Syntax3[] };
  /** `union` is written `|`. */
  binary: { operator: Operator3; left: Syntax3; right: Syntax3 };
  unary: { operator: '+' | '-'; operand: Syntax3 };
  /** An axis step from the context item. `..` is `parent::node()`. `namesAxis` is set where `child::` is written out. */
  step: { axis: Axis; test: NodeTest3; predicates: readonly Syntax3[]; namesAxis?: true };
  /** `left/right`, grouped to the left. `a//b` is `(a/descendant-or-self::node())/b`. */
  path: { left: Syntax3; right: Syntax3 };
  filter: { base: Syntax3; predicate: Syntax3 };
  /** One variable each; several nest. */
  for: { name: Name; value: Syntax3; body: Syntax3 };
  let: { name: Name; value: Syntax3; body: Syntax3 };
  some: { name: Name; value: Syntax3; body: Syntax3 };
  every: { name: Name; value: Syntax3; body: Syntax3 };
  if: { test: Syntax3; then: Syntax3; otherwise: Syntax3 };
  'instance-of': { operand: Syntax3; as: SequenceType };
  treat: { operand: Syntax3; as: SequenceType };
  cast: { operand: Syntax3; target: CastTarget; optional: boolean };
  castable: { operand: Syntax3; target: CastTarget; optional: boolean };
  /** `=>` is a call too. A name without a prefix has the namespace of `fn`. */
  call: { name: Name; args: Arguments };
  'dynamic-call': { base: Syntax3; args: Arguments };
  'function-reference': { name: Name; arity: number };
  'inline-function': {
    params: readonly { readonly name: Name; readonly as: SequenceType | undefined }[];
    as: SequenceType | undefined;
    body: Syntax3;
  };
  map: { entries: readonly (readonly [key: Syntax3, value: Syntax3])[] };
  'square-array': { members: readonly Syntax3[] };
  'curly-array': { content: Syntax3 };
  /** The base of a unary lookup is the context item. The key of `?*` is missing, and that of `?name` a string. */
  lookup: { base: Syntax3; key: Syntax3 | undefined };
}

/** `offset` is where it stands in the expression. */
export type Form<Type extends keyof Forms> = Readonly<{ type: Type; offset: number } & Forms[Type]>;

/** The tree of an XPath 3.1 expression, with expanded names. */
export type Syntax3 = { [Type in keyof Forms]: Form<Type> }[keyof Forms];

/** Fixed text, and the expressions between braces. */
export type ValueTemplate = readonly (string | Syntax3)[];

export interface ParseHost3 extends ParseHost {
  /** The namespace of the names of elements and types that have no prefix. */
  readonly elementNamespace: string;
  reject(code: W3cCode, reason: string, offset: number): never;
}
