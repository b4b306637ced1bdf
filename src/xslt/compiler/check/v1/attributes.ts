import { expandedName, splitQName } from '../../../../dom/qname.js';
import { trimSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import { attributeOf, invalid } from '../../load/source.js';
import { type Context, resolvePrefix } from './context.js';
import { nearestName } from '../suggest.js';

/**
 * Stylesheets written for libxslt carry stray attributes, since it ignores them. But one that nearly spells a missing
 * attribute is a typo, which would silently change the output, so it is an error.
 */
export function checkAttributeNames(element: XNode, known: readonly string[], context: Context): void {
  if (context.inherited.forwards) return;
  for (const attribute of element.attrs()) {
    const { uri, local } = attribute.qname();
    if (uri !== '' || known.includes(local)) continue;
    const meant = nearestName(local, known);
    if (meant !== undefined && attributeOf(element, meant) === undefined) {
      invalid(attribute, `${element.qname().lexical} has no attribute "${local}". Did you mean "${meant}"?`);
    }
  }
}

/** The expanded form of the name that an attribute holds, or of one in its list. */
export function nameIn(attribute: XNode, text = attribute.stringValue()): string {
  const [prefix, local] = splitQName(trimSpace(text)) ?? invalid(attribute, `"${text}" is no XML name`);
  return prefix === '' ? local : expandedName(resolvePrefix(attribute, prefix), local);
}

/** An attribute with a fixed choice of values. Forwards-compatible mode ignores any other. */
export function choiceOf(
  element: XNode,
  name: string,
  values: readonly string[],
  context: Context,
): string | undefined {
  const attribute = attributeOf(element, name);
  const value = attribute && trimSpace(attribute.stringValue());
  if (value === undefined || values.includes(value)) return value;
  if (context.inherited.forwards) return undefined;
  invalid(attribute!, `${name} must be ${values.map((each) => `"${each}"`).join(' or ')}, not "${value}"`);
}

export function isYes(element: XNode, name: string, context: Context): boolean {
  return choiceOf(element, name, ['yes', 'no'], context) === 'yes';
}
