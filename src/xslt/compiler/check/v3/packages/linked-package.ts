import type { ExtensionFunctions } from '../../../../options.js';
import type { SpaceRule } from '../../../../runtime/space-rules.js';
import type { DecimalSymbols } from '../../../../runtime/v3/static-context.js';
import type { XslElement } from '../../../checked/constructs.js';
import type { AttributeSet, Component, OutputDefinition, Package } from '../../../checked/package.js';
import type { CheckedElement } from '../checked-element.js';
import type { Mode } from '../declarations/modes.js';

export const KINDS = ['template', 'function', 'attribute-set', 'variable', 'mode'] as const;

export type Kind = (typeof KINDS)[number];
export type Visibility = Component['visibility'];

/** A component of any kind. For a mode that is not declared, the element is one that names it. */
export interface Linked extends Component, AttributeSet {
  readonly element: CheckedElement;
  readonly elements: readonly CheckedElement[];
}

/** A package while it is being put together. A package that uses it may still override its components. */
export class LinkedPackage implements Package {
  readonly variables = new Map<string, Linked>();
  readonly templates = new Map<string, Linked>();
  readonly functions = new Map<string, Linked>();
  readonly attributeSets = new Map<string, Linked>();
  readonly modes = new Map<string, Mode>();
  readonly keys = new Map<string, readonly XslElement[]>();
  readonly accumulators = new Map<string, XslElement>();
  readonly outputs = new Map<string, OutputDefinition>([['', {}]]);
  readonly characterMaps = new Map<string, Readonly<Record<string, string>>>();
  readonly originals = new Map<XslElement, Linked>();
  readonly decimalFormats: Record<string, DecimalSymbols> = Object.create(null);
  spaceRules: readonly SpaceRule[] = [];

  /** What can be named in the package. Hidden components are left out. */
  readonly components: Readonly<Record<Kind, Map<string, Linked>>> = {
    template: this.templates,
    function: this.functions,
    'attribute-set': this.attributeSets,
    variable: this.variables,
    mode: new Map(),
  };
  readonly used: LinkedPackage[] = [];

  constructor(
    private readonly extensions: ExtensionFunctions,
    readonly assumesFunctions = false,
  ) {}

  /** Whether the option `functions` has this one. */
  hasExtension(uri: string, local: string): boolean {
    return Object.hasOwn(this.extensions, uri) && Object.hasOwn(this.extensions[uri], local);
  }

  /** Makes every reference to `old`, here and in the packages below, one to `replacement`. */
  rebind(kind: Kind, key: string, old: Linked, replacement: Linked): void {
    const current = this.components[kind].get(key);
    if (current?.element !== old.element) return;
    const visibility =
      current.visibility === 'abstract' || replacement.visibility === 'abstract'
        ? replacement.visibility
        : current.visibility;
    this.components[kind].set(key, { ...replacement, visibility });
    for (const used of this.used) used.rebind(kind, key, old, replacement);
  }
}

export function arityOf(element: CheckedElement): number {
  return element.all('param').length;
}

export function describe(kind: Kind, key: string): string {
  return `${kind.replace('-', ' ')} "${key.replace(/^\{/, 'Q{')}"`;
}
