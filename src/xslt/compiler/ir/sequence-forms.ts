// The part of the IR that is about sequences of any items. It knows no types of XPath: lowering has turned each
// conversion into a call of the runtime.
import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import type { QName } from '../../../dom/qname.js';
import type { RuntimeName } from './callee.js';
import type { Expression, Test, ValueType } from './expression.js';
import type { Argument, Body, InstructionOf } from './instruction.js';
import type { Binding, FocusUse, Template } from './program.js';
import type { XNode } from '../../../dom/x-node.js';
import type { SequenceType } from '../../types/sequence-type.js';

/** What a template takes over from its caller without naming it. Each is a field of the render. */
export type StateField = 'tunnel' | 'group' | 'captures' | 'mode' | 'output';

/** A value that needs no computing. */
export type Fixed =
  | { readonly is: 'render' | 'absent' }
  /** A number under which a render can remember something. Those with one subject have one number. */
  | { readonly is: 'site'; readonly subject: object }
  | { readonly is: 'data'; readonly json: unknown }
  | { readonly is: 'name'; readonly name: QName }
  | { readonly is: 'scope'; readonly scope: NamespaceScope }
  /** The JavaScript function of a routine. */
  | { readonly is: 'routine'; readonly routine: Template }
  /** A function of the compiler. It is called with a function that compiles routines, and then with its arguments. */
  | {
      readonly is: 'compiler';
      readonly call: (load: LoadRoutine, ...args: never[]) => unknown;
      readonly what: string;
      readonly source: XNode;
    };

export type LoadRoutine = (routine: Template) => (...args: unknown[]) => unknown;

/** Goes through some items. Each in turn is the value of `binding` or, with `focus`, the context item. */
export interface Loop {
  readonly over: Expression;
  readonly binding?: Binding;
  readonly focus?: FocusUse;
}

/** The operands of `=` or `eq`, each as a `Sequence`. They are not run for the test, but only for an index. */
export interface Equality {
  readonly rules: 'general' | 'value';
  readonly left: Expression;
  readonly right: Expression;
}

export interface SequenceForms {
  fixed: { fixed: Fixed };
  /** Computed when the code is loaded. It cannot fail, and needs no render. */
  once: { value: Expression };
  /** The same value, of which more is known. */
  known: { value: Expression; equality?: Equality };
  /** One that `goesThroughList` takes time in proportion to an argument or to its result, which is worth keeping. */
  invoke: { name: RuntimeName; args: readonly Expression[]; goesThroughList?: boolean };
  /** A JavaScript array of the values as they are. */
  list: { parts: readonly Expression[] };
  sequence: { parts: readonly Expression[] };
  range: { from: Expression; to: Expression };
  /** Runs instructions that write nothing, or only to writers of their own, and then gives a value. */
  block: { body: Body; value: Expression };
  conditional: { test: Expression; then: Expression; otherwise: Expression };
  /** The items of all turns if it `isMany`, and else the value of the only turn, if there is one. */
  each: { loop: Loop; value: Expression; isMany: boolean };
  some: { loop: Loop; test: Expression };
  /** `handler` gives the value if `value` fails with an error that a stylesheet may catch. */
  attempt: { value: Expression; error: Binding; handler: Expression };
  /** Worked out once for each value of `key` in a render. */
  remembered: { key: Expression; value: Expression };
  'focus-item': { which: 'context' | 'current' };
  /** Sets the focus and the current item. */
  focus: { item: Expression; position: Expression; size: Expression; value: Expression };
  /** Whether the context item passes a node test. */
  passes: { test: Test };
  /** One node as a node-set. Unless it is `certain`, it may be `undefined`. */
  one: { node: Expression; certain: boolean };
  first: { items: Expression };
  /** The string values of a node-set, as `Atoms`. */
  atoms: { nodes: Expression };
  /** The same with a separator between them, as one `Atom` or `undefined`. */
  'joined-atoms': { nodes: Expression; separator: Expression };
  /** Their sum as a double. */
  total: { nodes: Expression };
  /** The text of an `Atom` or of `undefined`, which a writer can print without making a string of it. */
  'atom-text': { atom: Expression };
  lambda: { params: readonly Binding[]; value: Expression };
  'routine-call': { routine: Template; args: readonly Expression[] };
  /** A top-level variable, which its routine computes when it is first read. */
  global: { slot: number; name: string; routine: Template };
  state: { field: StateField };
}

export interface SequenceInstructions {
  effect: { value: Expression };
  /** Does nothing but make its element the place of the errors that follow. */
  place: object;
  /** A body that has no context item. */
  unfocused: { body: Body };
  /** Changes a binding that is `isMutable`. */
  assign: { binding: Binding; value: Expression };
  /** Calls the runtime with the receiver as the last argument. */
  send: { name: RuntimeName; args: readonly Expression[]; mayAddAttribute: boolean | 'if-context-is' };
  /** A body whose result must have a type. It goes to the receiver through a check. */
  checked: { as: SequenceType; body: Body };
  /**
   * A body that writes to another receiver or, without one, into an element that `send` has started. With `isCopy` it is
   * a shallow copy of the context node as it is: the start, an `into` with the content, and the end.
   */
  into: { writer: Expression | undefined; body: Body; isPage?: boolean; isCopy?: boolean };
  /** Sets a field of the render while the body runs. */
  with: { field: StateField; value: Expression; body: Body };
  /** `xsl:next-match` and `xsl:apply-imports`. */
  'next-rule': { onlyImports: boolean; args: readonly Argument[] };
}

export type SequenceForm<Type extends keyof SequenceForms> = Readonly<{ type: Type; yields: ValueType; uses: number }> &
  Readonly<SequenceForms[Type]>;

export type SequenceExpression = { [Type in keyof SequenceForms]: SequenceForm<Type> }[keyof SequenceForms];

export type SequenceInstruction = {
  [Type in keyof SequenceInstructions]: InstructionOf<Type>;
}[keyof SequenceInstructions];

const FORMS: Readonly<Record<keyof SequenceForms, true>> = {
  fixed: true,
  once: true,
  known: true,
  invoke: true,
  list: true,
  sequence: true,
  range: true,
  block: true,
  conditional: true,
  each: true,
  some: true,
  attempt: true,
  remembered: true,
  'focus-item': true,
  focus: true,
  passes: true,
  one: true,
  first: true,
  atoms: true,
  'joined-atoms': true,
  total: true,
  'atom-text': true,
  lambda: true,
  'routine-call': true,
  global: true,
  state: true,
};
const FORM_NAMES = new Set(Object.keys(FORMS));

export function isSequenceForm(expression: Expression): expression is SequenceExpression {
  return FORM_NAMES.has(expression.type);
}
