import type { XNode } from '../../../../dom/x-node.js';
import { VIEW_ATTRIBUTE, XSLT, xsltName } from '../../../stylesheet-nodes.js';
import { invalid, reject } from '../../load/source.js';
import { concat, content, failure, literal } from '../../ir/build.js';
import type { Expression } from '../../ir/expression.js';
import type { Body, Instruction } from '../../ir/instruction.js';
import { checkAttributeNames } from './attributes.js';
import { type Child, childrenOf } from '../children.js';
import { type Context, inherit, withLocals } from './context.js';
import { DECLARATIONS } from './declarations/names.js';
import { instructionTable } from './instructions/index.js';
import { checkLiteralElement } from './instructions/literal-element.js';
import { suggest } from '../suggest.js';

/** Where the XSLT elements that are neither instructions nor declarations belong. */
const PLACES = new Map([
  ['param', 'at the start of a template, or at the top level'],
  ['sort', 'at the start of xsl:for-each, or in xsl:apply-templates'],
  ['when', 'in xsl:choose'],
  ['otherwise', 'in xsl:choose'],
  ['with-param', 'in xsl:call-template or xsl:apply-templates'],
]);

/** Checks the content of an element as a template (XSLT 1.0 §7), or those of its children that are given. */
export function checkBody(parent: XNode, context: Context, children: readonly Child[] = childrenOf(parent)): Body {
  const body: Instruction[] = [];
  for (const child of children) {
    context.program.size++;
    const checked: Instruction | Body =
      typeof child === 'string'
        ? { type: 'text', source: parent, value: literal(child), unescaped: false }
        : checkElement(child, context);
    if (!('type' in checked)) body.push(...checked);
    else {
      body.push(checked);
      if (checked.type === 'variable')
        context = withLocals(context, { binding: checked.binding, outer: context.locals });
    }
  }
  return body;
}

function checkElement(element: XNode, context: Context): Instruction | Body {
  const { uri, key } = element.qname();
  if (uri !== XSLT) {
    const inherited = inherit(context.inherited, element);
    if (inherited !== context.inherited) context = { ...context, inherited };
    if (!inherited.extensions.has(uri) && key !== VIEW_ATTRIBUTE) return checkLiteralElement(element, context);
  }
  const definition = instructionTable().get(key);
  if (definition === undefined) return checkUnknown(element, context);
  checkAttributeNames(element, definition.attributes, context);
  return definition.check(element, context);
}

/** XSLT 1.0 §15. */
function checkUnknown(element: XNode, context: Context): Instruction | Body {
  const { uri, local, lexical, prefix } = element.qname();
  const fallbacks = element.kids().filter((child) => xsltName(child) === 'fallback');
  const { forwards, dialect } = context.inherited;
  let reason = `There is no instruction ${lexical}`;
  if ((uri === XSLT || dialect.options.isProbe) && fallbacks.length === 0) dialect.noteLater(element);
  if (uri === XSLT && !forwards && !dialect.guards.protect(element)) {
    const place = PLACES.get(local) ?? (DECLARATIONS.includes(local) ? 'at the top level' : undefined);
    if (place !== undefined) invalid(element, `${lexical} must stand ${place}`);
    const known = [...instructionTable().keys()].map((key) => key.replace(`{${XSLT}}`, ''));
    reason += suggest(local, known, prefix && `${prefix}:`);
    reject(element, 'UNKNOWN_INSTRUCTION', reason);
  }
  if (fallbacks.length > 0) return fallbacks.flatMap((fallback) => checkBody(fallback, context));
  return { type: 'text', source: element, value: failure('UNKNOWN_INSTRUCTION', reason), unescaped: false };
}

/** The text that the content of an element makes, as `xsl:attribute` and its like take it. */
export function checkTextContent(element: XNode, context: Context): Expression {
  const body = checkBody(element, context);
  return body.every((each) => each.type === 'text') ? concat(body.map(({ value }) => value)) : content(body, 'string');
}
