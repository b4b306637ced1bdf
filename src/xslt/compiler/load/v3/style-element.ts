import type { XNode } from '../../../../dom/x-node.js';
import type { Surroundings } from '../../checked/constructs.js';

/** An attribute, or a text node that is a value template. */
export interface StyleValue {
  readonly value: string;
  /** The attribute, which may be a shadow attribute; for text, its parent. */
  readonly source: XNode;
}

export interface StyleAttribute extends StyleValue {
  readonly name: string;
}

/** What an element takes over from its ancestors, beyond what the later phases need. */
export interface Inherited {
  readonly surroundings: Surroundings;
  readonly version: number;
  readonly expandsText: boolean;
  readonly preservesSpace: boolean;
  readonly extensions: ReadonlySet<string>;
  /** The namespaces that literal result elements do not copy. */
  readonly excluded: ReadonlySet<string>;
}

/** An element of a stylesheet after preprocessing (XSLT 3.0 §3.13, §4.3). */
export interface StyleElement {
  readonly source: XNode;
  /** The local name of an XSLT element, and `undefined` for any other. */
  readonly name: string | undefined;
  /**
   * The attributes that mean something to XSLT, by their local names: those in no namespace on an XSLT element, and
   * those in the XSLT namespace on any other. The standard attributes are not among them.
   */
  readonly attributes: readonly StyleAttribute[];
  readonly inherited: Inherited;
  readonly children: readonly StyleChild[];
}

export type StyleChild = StyleElement | string;

export function attributeIn(attributes: readonly StyleAttribute[], name: string): StyleAttribute | undefined {
  for (let i = 0; i < attributes.length; i++) if (attributes[i].name === name) return attributes[i];
  return undefined;
}

export function isForwards({ inherited }: StyleElement): boolean {
  return inherited.version > 3;
}
