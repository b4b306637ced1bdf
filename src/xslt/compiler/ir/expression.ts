import type { XNode } from '../../../dom/x-node.js';
import type { ErrorCode } from '../../../errors/catalogue.js';
import type { Axis, NodeTest, Operator } from '../../xpath/syntax.js';
import type { Callee, StaticType } from './callee.js';
import type { Instruction } from './instruction.js';
import type { Binding, Locals } from './program.js';
import type { SequenceExpression } from './sequence-forms.js';

/** `text` is a result tree fragment that can hold only text, and is a plain string in generated code. */
export type ValueType = StaticType | 'text' | SequenceValue;

/** Only XSLT 3.0 has these. `items` is a `Sequence`, and `item` is any one value or `undefined`. Neither is converted. */
type SequenceValue = 'item' | 'items';

/** What the value of an expression depends on, as bits. With none, it is the same throughout a render. */
export const NODE = 1;
export const POSITION = 2;
export const SIZE = 4;
/** The document of the context node. */
export const ROOT = 8;
export const CURRENT = 16;
export const LOCAL = 32;
/** It may give another value each time, or have an effect. */
export const IMPURE = 64;
/** The current template rule, which only `xsl:apply-imports` needs. */
export const RULE = 128;
export const FOCUS = NODE | POSITION | SIZE | ROOT;

export type Test =
  | NodeTest
  /** An element or a document. One that lacks the attribute with the key `having` may be passed over. */
  | { readonly type: 'container'; readonly having?: string }
  /** A node of one kind on any axis, perhaps with a part of its name. */
  | { readonly type: 'kind'; readonly kind: number; readonly uri?: string; readonly local?: string }
  | { readonly type: 'either'; readonly tests: readonly Test[] };

interface Checked {
  readonly yields: ValueType;
  readonly uses: number;
}

export interface Step extends Checked {
  readonly type: 'step';
  readonly base: Expression;
  readonly axis: Axis;
  readonly test: Test;
  readonly predicates: readonly Expression[];
}

export interface Filter extends Checked {
  readonly type: 'filter';
  readonly base: Expression;
  readonly predicates: readonly Expression[];
}

export interface Binary extends Checked {
  readonly type: 'binary';
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Call extends Checked {
  readonly type: 'call';
  /** The expanded name. */
  readonly name: string;
  readonly callee: Callee;
  readonly args: readonly Expression[];
  /** The element in which the call stands, and the variables that it sees. */
  readonly source: XNode;
  readonly locals: Locals | undefined;
}

/** The text of `xsl:number`. */
export interface Numbering extends Checked {
  readonly type: 'numbering';
  readonly value: Expression | undefined;
  readonly level: string;
  readonly count: Pattern | undefined;
  readonly from: Pattern | undefined;
  /** `format`, `lang`, `letter-value`, `grouping-separator` and `grouping-size`. */
  readonly format: readonly (Expression | undefined)[];
}

/** The value of a template: a fragment, or, where it yields a string, its text. */
export interface Content extends Checked {
  readonly type: 'content';
  readonly body: readonly Instruction[];
}

/** An error that is raised only if evaluation reaches it. */
export interface Failure extends Checked {
  readonly type: 'failure';
  readonly code: ErrorCode;
  readonly reason: string;
}

export type Expression =
  | (Checked & { readonly type: 'literal'; readonly value: string | number | boolean })
  | (Checked & { readonly type: 'context' | 'root' | 'current' })
  /** It has no `yields`: its type is that of its binding, which is inferred. `typeOf` serves all nodes. */
  | { readonly type: 'variable'; readonly uses: number; readonly binding: Binding }
  | (Checked & { readonly type: 'negate'; readonly operand: Expression })
  | (Checked & { readonly type: 'concat'; readonly parts: readonly Expression[] })
  | Step
  | Filter
  | Binary
  | Call
  | Numbering
  | Content
  | Failure
  | SequenceExpression;

/** The alternatives of a pattern, each a path as it was written. */
export type Pattern = readonly Expression[];

export function typeOf(expression: Expression): ValueType {
  return expression.type === 'variable' ? (expression.binding.type ?? 'any') : expression.yields;
}

/** Whether a predicate can depend on where a node stands among the others. */
export function isPositional(predicate: Expression): boolean {
  const type = typeOf(predicate);
  return type === 'number' || type === 'any' || (predicate.uses & (POSITION | SIZE)) !== 0;
}

export function isCallOf(expression: Expression, name: string): expression is Call & { readonly name: string } {
  return expression.type === 'call' && expression.name === name;
}

/** The other side of `position() = …`. */
export function comparedWithPosition(predicate: Expression): Expression | undefined {
  if (predicate.type !== 'binary' || predicate.operator !== '=') return undefined;
  const { left, right } = predicate;
  return isCallOf(left, 'position') ? right : isCallOf(right, 'position') ? left : undefined;
}

/** The text of a string literal. */
export function literalText(expression: Expression | undefined): string | undefined {
  return expression?.type === 'literal' && typeof expression.value === 'string' ? expression.value : undefined;
}

export function usesOf(expressions: readonly Expression[]): number {
  let uses = 0;
  for (const expression of expressions) uses |= expression.uses;
  return uses;
}

export function isSequenceValue(expression: Expression): boolean {
  const type = typeOf(expression);
  return type === 'item' || type === 'items';
}
