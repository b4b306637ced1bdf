import { trimSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { SequenceType } from '../../../types/sequence-type.js';
import type { Syntax3, ValueTemplate } from '../../../xpath/syntax3.js';
import type { Construct, Surroundings, XslElement } from '../../checked/constructs.js';
import type { StyleAttribute } from '../../load/v3/style-element.js';
import type { AttributeSyntax } from './grammar/definition.js';

export interface CheckedAttribute extends StyleAttribute {
  readonly syntax: AttributeSyntax;
  /** What `readValue` made of it. */
  readonly parsed: unknown;
}

export class CheckedElement implements XslElement {
  readonly type = 'xsl';

  constructor(
    readonly name: string,
    readonly source: XNode,
    readonly surroundings: Surroundings,
    readonly attributes: readonly CheckedAttribute[],
    readonly children: readonly Construct[],
  ) {}

  attribute(name: string): CheckedAttribute | undefined {
    const { attributes } = this;
    for (let i = 0; i < attributes.length; i++) if (attributes[i].name === name) return attributes[i];
    return undefined;
  }

  has(name: string): boolean {
    return this.attribute(name) !== undefined;
  }

  /** The children of this name. */
  all(name: string): CheckedElement[] {
    return this.children.filter((child) => isNamed(child, name)) as CheckedElement[];
  }

  text(name: string): string | undefined {
    const attribute = this.attribute(name);
    return attribute && trimSpace(attribute.value);
  }

  flag(name: string): boolean | undefined {
    return this.parsed(name);
  }

  expression(name: string): Syntax3 | undefined {
    return this.parsed(name);
  }

  expressions(): Syntax3[] {
    return this.attributes.flatMap(({ syntax, parsed }) => {
      if (syntax === 'expression' || syntax === 'pattern') return [parsed as Syntax3];
      const isTemplate = typeof syntax === 'object' && 'template' in syntax;
      return isTemplate ? (parsed as ValueTemplate).filter((part) => typeof part !== 'string') : [];
    });
  }

  pattern(name: string): Syntax3 | undefined {
    return this.parsed(name);
  }

  valueTemplate(name: string): ValueTemplate | undefined {
    return this.parsed(name);
  }

  sequenceType(name: string): SequenceType | undefined {
    return this.parsed(name);
  }

  key(name: string): string | undefined {
    return this.parsed(name);
  }

  keys(name: string): readonly string[] | undefined {
    return this.parsed(name);
  }

  /** The grammar decides what an attribute holds, and the caller knows the grammar. */
  private parsed<Value>(name: string): Value | undefined {
    return this.attribute(name)?.parsed as Value | undefined;
  }
}

export function isNamed(construct: Construct | undefined, name: string): boolean {
  return construct?.type === 'xsl' && construct.name === name;
}
