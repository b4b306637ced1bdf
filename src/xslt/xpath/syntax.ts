/** The tree of an XPath 1.0 expression. Names are expanded. A path is a chain of steps, from its last to its first. */
export type Syntax =
  | { readonly type: 'string'; readonly value: string }
  | { readonly type: 'number'; readonly value: number }
  | { readonly type: 'context' | 'root' }
  | { readonly type: 'variable'; readonly name: Name }
  | { readonly type: 'call'; readonly name: Name; readonly args: readonly Syntax[] }
  | { readonly type: 'binary'; readonly operator: Operator; readonly left: Syntax; readonly right: Syntax }
  | { readonly type: 'negate'; readonly operand: Syntax }
  | { readonly type: 'filter'; readonly base: Syntax; readonly predicates: readonly Syntax[] }
  | StepSyntax;

export interface StepSyntax {
  readonly type: 'step';
  readonly base: Syntax;
  readonly axis: Axis;
  readonly test: NodeTest;
  readonly predicates: readonly Syntax[];
  /** Written as `//`, the only way that a pattern may leave the child and attribute axes. */
  readonly abbreviated?: boolean;
}

export interface Name {
  readonly lexical: string;
  readonly uri: string;
  readonly local: string;
  /** Where it stands in the expression. */
  readonly offset: number;
}

export type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';
export type Operator = 'or' | 'and' | Comparison | '+' | '-' | '*' | 'div' | 'mod' | '|';

export const AXES = [
  'ancestor',
  'ancestor-or-self',
  'attribute',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'namespace',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
] as const;

export type Axis = (typeof AXES)[number];

export type NodeTest =
  | { readonly type: 'name'; readonly uri: string; readonly local: string }
  /** `*`, or `prefix:*` if it has a URI. */
  | { readonly type: 'wildcard'; readonly uri?: string }
  | { readonly type: 'processing-instruction'; readonly target?: string }
  | { readonly type: 'node' | 'text' | 'comment' };

/** What the parser needs from the place where an expression stands. */
export interface ParseHost {
  /** Fails if the prefix is not declared. */
  resolvePrefix(prefix: string, offset: number): string;
  syntaxError(reason: string, offset: number): never;
}
