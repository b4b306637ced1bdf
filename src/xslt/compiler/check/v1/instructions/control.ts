import type { XNode } from '../../../../../dom/x-node.js';
import { xsltName } from '../../../../stylesheet-nodes.js';
import { attributeOf, invalid, requiredAttribute } from '../../../load/source.js';
import { CONTEXT_NODE, literal } from '../../../ir/build.js';
import type { Expression } from '../../../ir/expression.js';
import type { Branch, Instruction, Sort } from '../../../ir/instruction.js';
import { checkAttributeNames } from '../attributes.js';
import { checkBody } from '../body.js';
import { childElements, childrenOf, takeLeading } from '../../children.js';
import { type Context, withNewFocus } from '../context.js';
import { checkExpression, checkSelection, optionalValueTemplate } from '../expressions.js';

const SORT_OPTIONS = ['data-type', 'order', 'lang', 'case-order'];
/** What Chromium sorts by where a stylesheet does not say. */
const BROWSER_SORT: Record<string, string | undefined> = { lang: 'en', 'case-order': 'upper-first' };

function checkBranch(source: XNode, context: Context): Branch {
  const isLast = xsltName(source) === 'otherwise';
  const test = isLast ? undefined : checkExpression(requiredAttribute(source, 'test'), context);
  return { source, test, body: checkBody(source, context) };
}

export function checkIf(source: XNode, context: Context): Instruction {
  return { type: 'choose', source, branches: [checkBranch(source, context)] };
}

/** libxslt stops at the first element that is no branch, so stylesheets have stray ones. */
function branchesOf(source: XNode, { inherited }: Context): XNode[] {
  const children = childrenOf(source).filter(
    (child): child is XNode => typeof child !== 'string' && xsltName(child) !== 'fallback',
  );
  const stray = children.findIndex((child) => xsltName(child) !== 'when' && xsltName(child) !== 'otherwise');
  if (stray < 0) return children;
  const reason = `${source.qname().lexical} may hold only xsl:when and xsl:otherwise`;
  if (stray === 0) invalid(children[0], reason);
  inherited.dialect.warn(
    children[stray],
    `${reason}, so ${children[stray].qname().lexical} and what follows it are ignored`,
  );
  return children.slice(0, stray);
}

export function checkChoose(source: XNode, context: Context): Instruction {
  const branches = branchesOf(source, context).map((child) => checkBranch(child, context));
  if (branches[0]?.test === undefined) invalid(source, 'xsl:choose must start with xsl:when');
  const early = branches.slice(0, -1).find(({ test }) => test === undefined);
  if (early !== undefined) invalid(early.source, 'xsl:otherwise must come last, and once');
  return { type: 'choose', source, branches };
}

export function checkSort(element: XNode, context: Context): Sort {
  checkAttributeNames(element, ['select', ...SORT_OPTIONS], context);
  childElements(element, []);
  const select = attributeOf(element, 'select');
  const defaults = context.inherited.dialect.options.asBrowser ? BROWSER_SORT : {};
  const optionOf = (name: string): Expression | undefined =>
    optionalValueTemplate(element, name, context) ??
    (defaults[name] === undefined ? undefined : literal(defaults[name]));
  return {
    select: select === undefined ? CONTEXT_NODE : checkExpression(select, withNewFocus(context)),
    options: SORT_OPTIONS.map(optionOf),
  };
}

export function checkForEach(source: XNode, context: Context): Instruction {
  const select = checkSelection(requiredAttribute(source, 'select'), context);
  const children = childrenOf(source);
  const sorts = takeLeading(children, 'sort').map((sort) => checkSort(sort, context));
  const inner = withNewFocus(context);
  return { type: 'for-each', source, select, sorts, body: checkBody(source, inner, children), focus: inner.focus };
}
