import { splitAtSpace } from '../../../../../dom/white-space.js';
import type { XNode } from '../../../../../dom/x-node.js';
import type { Declaration } from '../../../load/modules.js';
import { attributeOf, reject, requiredAttribute } from '../../../load/source.js';
import type { Body } from '../../../ir/instruction.js';
import type { AttributeSet, Program } from '../../../ir/program.js';
import { nameIn } from '../attributes.js';
import { checkBody } from '../body.js';
import { childElements } from '../../children.js';
import type { Context, Inherited } from '../context.js';
import type { Declarations } from './declarations.js';

const NONE: Body = [];

export function declareAttributeSet({ element }: Declaration, context: Context, all: Declarations): void {
  const { program, inherited } = context;
  const name = requiredAttribute(element, 'name');
  const key = nameIn(name);
  const set: AttributeSet = program.attributeSets.get(key) ?? {
    name: name.stringValue(),
    parts: [],
    focus: program.newFocus(),
    nests: false,
    attributes: 'unchecked',
  };
  program.attributeSets.set(key, set);
  set.parts.push((inner) => attributesOf(element, inner, program, inherited));
  all.later(() => expand(set, name));
}

function attributesOf(element: XNode, set: AttributeSet, program: Program, inherited: Inherited): Body {
  const context = { program, inherited, owner: set, focus: set.focus, locals: undefined };
  const used = useAttributeSets(attributeOf(element, 'use-attribute-sets'), context);
  return [...used, ...checkBody(element, context, childElements(element, ['attribute']))];
}

function expand(set: AttributeSet, reference: XNode): Body {
  if (set.attributes === 'checking') {
    reject(reference, 'CIRCULAR_DEFINITION', `The attribute set "${set.name}" uses itself`);
  }
  if (set.attributes === 'unchecked') {
    set.attributes = 'checking';
    // Only the last use of an instruction can count, and sets that use each other twice would grow exponentially.
    const lastFirst = new Set(set.parts.flatMap((part) => part(set)).reverse());
    set.attributes = [...lastFirst].reverse();
  }
  return set.attributes;
}

/** The `xsl:attribute` instructions that a `use-attribute-sets` attribute stands for (XSLT 1.0 §7.1.4). */
export function useAttributeSets(attribute: XNode | undefined, context: Context): Body {
  if (attribute === undefined) return NONE;
  return splitAtSpace(attribute.stringValue()).flatMap((name) => {
    const set = context.program.attributeSets.get(nameIn(attribute, name));
    // libxslt passes over a set that is not declared, and the DocBook stylesheets name some.
    if (set === undefined) return NONE;
    const attributes = expand(set, attribute);
    context.focus.shared.push(set.focus);
    context.owner.nests ||= set.nests;
    context.program.size += attributes.length;
    return attributes;
  });
}
