import type { XNode } from '../../../dom/x-node.js';
import type { SpaceRule } from '../../runtime/space-rules.js';
import type { Sequence } from '../../runtime/xdm/items.js';
import type { XslElement } from './constructs.js';

/** A named template, a function or a top-level variable. */
export interface Component {
  readonly element: XslElement;
  /** As the package that is asked for it sees it. An `abstract` one fails when it is used. */
  readonly visibility: 'public' | 'private' | 'final' | 'abstract' | 'hidden';
  /** Set on a static variable or parameter. */
  readonly staticValue?: Sequence;
}

export interface AttributeSet {
  /** In the order in which they apply. */
  readonly elements: readonly XslElement[];
  readonly visibility: Component['visibility'];
}

/** An `xsl:template` with a pattern. A simplified stylesheet gives one that matches `/`. */
export interface TemplateRule {
  readonly element: XslElement;
  /** Rules of an `xsl:override` are above all those of the used package. */
  readonly precedence: number;
  /** The modules that its own imports have the precedences from here up to `precedence`. */
  readonly lowestImport: number;
}

export interface CheckedMode {
  /** Expanded; `''` is the unnamed mode. */
  readonly name: string;
  /** In the order of declaration, from the lowest precedence to the highest, with those for `#all`. */
  readonly rules: readonly TemplateRule[];
  readonly onNoMatch: 'text-only-copy' | 'shallow-copy' | 'deep-copy' | 'shallow-skip' | 'deep-skip' | 'fail';
  readonly failsOnMultipleMatch: boolean;
  readonly warnsOnNoMatch: boolean;
  /** `typed` asks for a schema type, which no node has. */
  readonly needsTypedNodes: boolean;
  /** The expanded names from `use-accumulators`, with `#all` spelt out. */
  readonly accumulators: readonly string[];
  /** Whether a transformation may start in it. */
  readonly canStart: boolean;
}

/** Serialization parameters by their names in the specification. Names in their values are `Q{uri}local`. */
export type OutputDefinition = Readonly<Record<string, string>>;

/**
 * What the names in one package stand for, after precedence, `xsl:accept` and `xsl:override`. A package that is used
 * twice gives two of these, with elements of their own. Maps go by expanded name.
 */
export interface Package {
  readonly variables: ReadonlyMap<string, Component>;
  readonly templates: ReadonlyMap<string, Component>;
  /** By `name#arity`. */
  readonly functions: ReadonlyMap<string, Component>;
  readonly attributeSets: ReadonlyMap<string, AttributeSet>;
  /** Every mode that is declared or named, and the unnamed one. */
  readonly modes: ReadonlyMap<string, CheckedMode>;
  readonly keys: ReadonlyMap<string, readonly XslElement[]>;
  readonly accumulators: ReadonlyMap<string, XslElement>;
  /** The unnamed one is `''`, and always there. */
  readonly outputs: ReadonlyMap<string, OutputDefinition>;
  /** Each with those that it uses worked in. */
  readonly characterMaps: ReadonlyMap<string, Readonly<Record<string, string>>>;
  /** The first that matches decides. */
  readonly spaceRules: readonly SpaceRule[];
  /** What `xsl:original` means inside a declaration of `xsl:override`, by the element of that declaration. */
  readonly originals: ReadonlyMap<XslElement, Component | AttributeSet>;
}

export interface CheckedStylesheet {
  /** The outermost element of the principal module. */
  readonly source: XNode;
  readonly top: Package;
  /** The expanded name from `default-mode` on that element. */
  readonly defaultMode: string;
  /** Whether that element declares version 1.0. */
  readonly backwards: boolean;
  readonly globalContextItem: XslElement | undefined;
}
