// What `check/v3` makes of the elements of a stylesheet. Nothing that reads these needs to look for static errors.
import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import type { QName } from '../../../dom/qname.js';
import type { XNode } from '../../../dom/x-node.js';
import type { StaticContext } from '../../runtime/v3/static-context.js';
import type { SequenceType } from '../../types/sequence-type.js';
import type { Syntax3, ValueTemplate } from '../../xpath/syntax3.js';
import type { Package } from './package.js';

/** What an element takes over from its ancestors. Elements for which it is the same share one object. */
export interface Surroundings extends StaticContext {
  readonly package: Package;
  /** The expanded name from `default-mode`; `''` is the unnamed mode. */
  readonly defaultMode: string;
}

export type { ValueTemplate };

interface Placed {
  readonly source: XNode;
  readonly surroundings: Surroundings;
}

/** An element of XSLT. Each method gives an attribute, after shadow attributes, or `undefined` if it is absent. */
export interface XslElement extends Placed {
  readonly type: 'xsl';
  /** The local name. `exsl:document`, `func:result` and `func:function` go by these lexical names. */
  readonly name: string;
  /** Without what `use-when` excludes, stripped white space and an `xsl:fallback` that is not needed. */
  readonly children: readonly Construct[];

  /** As written, without white space at the ends. */
  text(attribute: string): string | undefined;
  flag(attribute: string): boolean | undefined;
  expression(attribute: string): Syntax3 | undefined;
  /** Those of all its attributes, with patterns and the parts of value templates. */
  expressions(): Syntax3[];
  /** A pattern has the syntax of an expression. */
  pattern(attribute: string): Syntax3 | undefined;
  valueTemplate(attribute: string): ValueTemplate | undefined;
  sequenceType(attribute: string): SequenceType | undefined;
  /** An expanded name: `local` or `{uri}local`. `#current` and `#all` stay; other mode tokens are resolved. */
  key(attribute: string): string | undefined;
  /** Likewise. In `errors`, a wildcard is `*`, `*:local` or `{uri}*`. */
  keys(attribute: string): readonly string[] | undefined;
}

/** With namespace aliases applied, and excluded namespaces left out. */
export interface LiteralElement extends Placed {
  readonly type: 'literal-element';
  readonly name: QName;
  readonly scope: NamespaceScope;
  /** The namespace nodes that it has from the stylesheet. `scope` also has those that its names need. */
  readonly copied: NamespaceScope;
  readonly attributes: readonly { readonly name: QName; readonly value: ValueTemplate; readonly source: XNode }[];
  readonly attributeSets: readonly string[];
  readonly inheritsNamespaces: boolean;
  readonly children: readonly Construct[];
}

/** A text node or an `xsl:text`. `source` is the element that holds the text. */
export interface LiteralText extends Placed {
  readonly type: 'text';
  readonly value: ValueTemplate;
  readonly unescaped: boolean;
}

/**
 * An unknown instruction, or anything else that is an error only if it is reached. One that has `xsl:fallback`
 * children is instead an `xsl:sequence` for each of them.
 */
export interface DeferredError extends Placed {
  readonly type: 'error';
  readonly code: string;
  readonly reason: string;
}

export type Construct = XslElement | LiteralElement | LiteralText | DeferredError;
