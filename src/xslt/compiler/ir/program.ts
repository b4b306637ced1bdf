import type { OutputSettings } from '../../../dom/write/output-settings.js';
import type { XNode } from '../../../dom/x-node.js';
import type { DecimalFormat } from '../../runtime/format/index.js';
import type { SpaceRule } from '../../runtime/space-rules.js';
import type { Expression, Pattern, ValueType } from './expression.js';
import type { Argument, Body } from './instruction.js';
import type { StateField } from './sequence-forms.js';

/** A variable or a parameter. */
export interface Binding {
  /** As written. */
  readonly name: string;
  /** The expanded name. */
  readonly key: string;
  readonly source: XNode;
  readonly isParameter: boolean;
  readonly isMutable?: boolean;
  /** Where a render keeps the value of a top-level binding. */
  readonly slot: number | undefined;
  /** Of a parameter, the default. */
  value: Expression;
  /** Missing until it is inferred. */
  type: ValueType | undefined;
}

/** The local bindings in scope, innermost first. */
export interface Locals {
  readonly binding: Binding;
  readonly outer: Locals | undefined;
}

/** The parts of the focus that a template or a loop needs, so that callers need not compute the rest. */
export interface FocusUse {
  /** `POSITION`, `SIZE` and `RULE`. */
  uses: number;
  /** Named templates and attribute sets, which run with the same focus. */
  readonly shared: FocusUse[];
}

/** An `xsl:template`, a `func:function`, a routine (see `lower/v3/components/routines.ts`), or the built-in rule of a mode. */
export interface Template {
  readonly kind: 'template' | 'function' | 'routine' | 'built-in';
  /** For error messages and profiles. */
  readonly title: string;
  readonly source: XNode;
  readonly focus: FocusUse;
  params: readonly Binding[];
  body: Body;
  /** Whether it calls templates or functions. One that does not cannot deepen the stack. */
  nests: boolean;
  /** Set if it has a pattern. */
  rank?: { readonly paths: Pattern; readonly mode: Mode; readonly precedence: number; readonly lowestImport: number };
  /** The arguments of each `xsl:call-template` that names it. */
  readonly calls: (readonly Argument[])[];
}

export interface Rule {
  /** One alternative of the template's pattern. */
  path: Expression;
  /** In XSLT 3.0, `path` is only the test of the last step, and this is the rest of the pattern. */
  guard?: Expression;
  /** The places among the rules where `xsl:next-match` goes on, and between which `xsl:apply-imports` looks. */
  readonly onward?: { readonly next: number; imports(): readonly [from: number, to: number] };
  readonly priority: number;
  readonly template: Template;
}

export interface Mode {
  readonly name: string;
  /** Best first, once the stylesheet is checked. */
  readonly rules: Rule[];
  /** In XSLT 3.0 it takes every item that no rule matches. */
  readonly builtIn: Template;
  /** What the render's field `mode` holds while this is the current mode of XSLT 3.0. */
  readonly number?: number;
  /** Set if its built-in template does anything with text but copy it. */
  dropsText?: boolean;
  /** Set for `#current`, which is one of these. */
  choices?: readonly Mode[];
  readonly focus: FocusUse;
}

export interface Key {
  readonly name: string;
  readonly definitions: { readonly source: XNode; match: Pattern; use: Expression }[];
}

export interface AttributeSet {
  readonly name: string;
  /** Each checks one `xsl:attribute-set` of this name, which must wait until all variables are declared. */
  readonly parts: ((set: AttributeSet) => Body)[];
  readonly focus: FocusUse;
  nests: boolean;
  /** With those of the sets that it uses. */
  attributes: Body | 'unchecked' | 'checking';
}

/** A whole stylesheet. The maps go by expanded name, and hold what has the highest import precedence. */
export class Program {
  readonly templates: Template[] = [];
  readonly named = new Map<string, Template>();
  readonly functions = new Map<string, Template>();
  readonly modes = new Map<string, Mode>();
  readonly globals = new Map<string, Binding>();
  readonly keys = new Map<string, Key>();
  readonly attributeSets = new Map<string, AttributeSet>();
  readonly decimalFormats = new Map<string, DecimalFormat>();
  /** By the namespace in the stylesheet. */
  readonly aliases = new Map<string, { prefix: string; uri: string }>();
  readonly output: OutputSettings = {};
  spaceRules: SpaceRule[] = [];
  /** The parameters that `xsl:apply-templates` passes, each with its number. */
  readonly applied = new Map<string, number>();
  /** The variables whose types are to be inferred. */
  readonly untyped: Binding[] = [];
  readonly focusUses: FocusUse[] = [];
  /** The elements that generated code refers to by number, for its errors. */
  readonly places: XNode[] = [];
  /** Whether a render may start at any named template or mode, and not only in the default mode. */
  isOpen = false;
  /** The fields of the render that some template reads. The others need not be set. */
  readonly readState = new Set<StateField>();
  /** Where a render of XSLT 3.0 begins. */
  entry: Template | undefined = undefined;
  /** The modes that such a render can start in, by name, with `#default`. `named` has the templates. */
  readonly startModes = new Map<string, Mode>();
  hasHtmlElement = false;
  /** Whether the method of XSLT 3.0 is `xhtml`, or is left open and there is an `html` element of XHTML. */
  mayBeXhtml = false;
  /** The language of an `xsl:sort` that names neither one nor a collation, under the 3.0 rules. */
  sortLanguage: string | undefined = undefined;
  /** How many instructions and expressions there are. */
  size = 0;

  constructor(
    readonly source: XNode,
    /** Turns the optimizations off, for tests that compare both ways. */
    readonly plain: boolean,
  ) {}

  newFocus(): FocusUse {
    const focus = { uses: 0, shared: [] };
    this.focusUses.push(focus);
    return focus;
  }
}
