import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import type { QName } from '../../../dom/qname.js';
import type { XNode } from '../../../dom/x-node.js';
import type { Expression } from './expression.js';
import type { Binding, FocusUse, Mode, Template } from './program.js';
import type { SequenceInstructions } from './sequence-forms.js';

export type Body = readonly Instruction[];

/** A name that is known only at run time. */
export interface ComputedName {
  readonly text: Expression;
  readonly namespace: Expression | undefined;
  /** For `view:attribute`, whose name need not be one of XML. */
  readonly isHtml?: boolean;
}

export interface Sort {
  readonly select: Expression;
  /** `data-type`, `order`, `lang` and `case-order`. */
  readonly options: readonly (Expression | undefined)[];
}

export interface Argument {
  /** The expanded name of the parameter. */
  readonly key: string;
  value: Expression;
}

export interface Branch {
  readonly source: XNode;
  /** Missing for `xsl:otherwise`. */
  readonly test: Expression | undefined;
  readonly body: Body;
}

interface Instructions extends SequenceInstructions {
  /** Literal text, `xsl:text`, `xsl:value-of` and `xsl:number`. */
  text: { value: Expression; unescaped: boolean };
  /** Its attributes, literal or from sets, lead the body. */
  element: {
    name: QName | ComputedName;
    scope: NamespaceScope;
    /** In XSLT 3.0: `scope` without what only names need, which gives way to a namespace node. */
    copied?: NamespaceScope;
    /** In XSLT 3.0: an unprefixed name of XHTML without its namespace, by which the rules of HTML apply. */
    htmlName?: QName;
    body: Body;
  };
  attribute: { name: QName | ComputedName; value: Expression };
  comment: { value: Expression };
  'processing-instruction': { name: Expression; value: Expression };
  copy: { attributes: Body; body: Body };
  'copy-of': { select: Expression };
  /** `xsl:if` too. */
  choose: { branches: readonly Branch[] };
  'for-each': {
    select: Expression;
    sorts: readonly Sort[];
    body: Body;
    focus: FocusUse;
    /** For a loop over what is no item, such as groups: the variable for each, and the context item that it gives. */
    entry?: { readonly binding: Binding; readonly item: Expression };
    /** Tested after each turn. */
    until?: Expression;
  };
  /** The built-in rule has no `args`, and passes on those that it got. */
  'apply-templates': { select: Expression; sorts: readonly Sort[]; mode: Mode; args: readonly Argument[] | undefined };
  'apply-imports': object;
  'call-template': { template: Template; args: readonly Argument[] };
  /** One that `isCertain` is computed where it stands, whether it is read or not; one that `isLazy`, when it is read. */
  variable: { binding: Binding; isCertain?: boolean; isLazy?: boolean };
  message: { value: Expression; terminate: boolean };
  /** `exsl:document`. */
  document: {
    href: Expression;
    attributes: readonly { readonly name: string; readonly value: Expression }[];
    body: Body;
  };
  /** `func:result`, and the whole body of a routine. */
  result: { value: Expression };
}

export type InstructionType = keyof Instructions;

/** `source` is the element of the stylesheet that an error points to. */
export type InstructionOf<Type extends InstructionType> = Readonly<{ type: Type; source: XNode } & Instructions[Type]>;

export type Instruction = { [Type in InstructionType]: InstructionOf<Type> }[InstructionType];
