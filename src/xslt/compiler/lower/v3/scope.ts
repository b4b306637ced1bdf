import type { XNode } from '../../../../dom/x-node.js';
import { ANY_ITEM, type ItemType } from '../../../types/sequence-type.js';
import type { Surroundings, XslElement } from '../../checked/constructs.js';
import { ABSENT, invoke } from '../../ir/build-sequences.js';
import { type Expression, LOCAL } from '../../ir/expression.js';
import type { Binding, FocusUse, Mode, Template } from '../../ir/program.js';
import type { StateField } from '../../ir/sequence-forms.js';
import type { Components } from './components/components.js';
import type { Typed } from './values/typed.js';

/** What is known of the context item. */
export interface Focus {
  /** Missing where there is known to be no context item. */
  readonly item: ItemType | undefined;
  /** Whether there is known to be one. */
  readonly certain: boolean;
  readonly use: FocusUse;
}

interface Locals {
  readonly key: string;
  readonly value: Typed;
  readonly outer: Locals | undefined;
}

/** What `xsl:next-iteration` and `xsl:break` assign to. */
export interface Iteration {
  readonly params: ReadonlyMap<string, { readonly binding: Binding; readonly element: XslElement }>;
  readonly broken: Binding;
}

/** All that an expression or an instruction is lowered against. */
export interface Scope {
  readonly components: Components;
  readonly source: XNode;
  readonly surroundings: Surroundings;
  /** The template or routine that the code goes into. */
  readonly owner: Template;
  /** The top-level element, for `xsl:original`. */
  readonly declaration: XslElement | undefined;
  readonly locals: Locals | undefined;
  readonly focus: Focus;
  /** The focus that `current()` means. */
  readonly current: Focus;
  /** The fields whose values are known here. The others are as the caller has left them in the render. */
  readonly state: Readonly<Partial<Record<StateField, Expression>>>;
  /** The current mode, if it is known. */
  readonly mode?: Mode;
  /** `current-group()`, inside the instruction that sets it. */
  readonly group?: Typed;
  readonly mergeGroup?: Expression;
  readonly iteration?: Iteration;
  /** Whether text goes straight into an element, where neither its pieces nor an empty one can be told apart. */
  readonly mergesText?: boolean;
  /** Whether what is written goes into a variable or a sort key. */
  readonly isTemporary?: boolean;
}

/** The state where nothing is taken over from a caller: in functions, top-level variables, keys and patterns. */
export const CLEARED_STATE: Scope['state'] = { tunnel: ABSENT, group: ABSENT, captures: ABSENT, output: ABSENT };

export const newUse = (): FocusUse => ({ uses: 0, shared: [] });
export const noFocus = (): Focus => ({ item: undefined, certain: false, use: newUse() });
export const unknownFocus = (use = newUse()): Focus => ({ item: ANY_ITEM, certain: false, use });

export function withLocal(scope: Scope, key: string, value: Typed): Scope {
  return { ...scope, locals: { key, value, outer: scope.locals } };
}

export function localNamed({ locals }: Scope, key: string): Typed | undefined {
  while (locals !== undefined && locals.key !== key) locals = locals.outer;
  return locals?.value;
}

/** The scope of a predicate or a step, which keeps the current item. */
export function onItem(scope: Scope, item: ItemType): Scope {
  return { ...scope, focus: { item, certain: true, use: newUse() } };
}

/** The scope of a loop's body, a sort key or a pattern, where the item is the current one too. */
export function onCurrentItem(scope: Scope, item: ItemType): Scope {
  const focus = { item, certain: true, use: scope.components.program.newFocus() };
  return { ...scope, focus, current: focus };
}

/** The scope of what stands in or on another element. */
export function at(scope: Scope, { source, surroundings }: Pick<Scope, 'source' | 'surroundings'>): Scope {
  return scope.source === source && scope.surroundings === surroundings ? scope : { ...scope, source, surroundings };
}

/** The scope of content that gives a value, and so may start no result document (XSLT 3.0 §25.2). */
export function temporary(scope: Scope): Scope {
  // Unlike `stateOf`, this does not ask callers to pass the state. They do if anything else reads it.
  const outer = scope.state.output ?? { type: 'state', yields: 'item', uses: LOCAL, field: 'output' };
  const output = outer === ABSENT ? ABSENT : invoke('withoutWriter', 'item', [outer]);
  return { ...scope, state: { ...scope.state, output }, mergesText: false, isTemporary: true };
}
