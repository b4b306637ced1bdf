import type { XNode } from '../../../../../dom/x-node.js';
import { xsltName } from '../../../../stylesheet-nodes.js';
import { attributeOf, invalid, requiredAttribute } from '../../../load/source.js';
import { CONTEXT_NODE } from '../../../ir/build.js';
import type { Branch, Instruction, Sort } from '../../../ir/instruction.js';
import { checkAttributeNames } from '../attributes.js';
import { checkBody } from '../body.js';
import { childElements, childrenOf, takeLeading } from '../../children.js';
import { type Context, withNewFocus } from '../context.js';
import { checkExpression, optionalValueTemplate } from '../expressions.js';

const SORT_OPTIONS = ['data-type', 'order', 'lang', 'case-order'];

function checkBranch(source: XNode, context: Context): Branch {
  const isLast = xsltName(source) === 'otherwise';
  const test = isLast ? undefined : checkExpression(requiredAttribute(source, 'test'), context);
  return { source, test, body: checkBody(source, context) };
}

export function checkIf(source: XNode, context: Context): Instruction {
  return { type: 'choose', source, branches: [checkBranch(source, context)] };
}

export function checkChoose(source: XNode, context: Context): Instruction {
  const branches = childElements(source, ['when', 'otherwise']).map((child) => checkBranch(child, context));
  if (branches[0]?.test === undefined) invalid(source, 'xsl:choose must start with xsl:when');
  const early = branches.slice(0, -1).find(({ test }) => test === undefined);
  if (early !== undefined) invalid(early.source, 'xsl:otherwise must come last, and once');
  return { type: 'choose', source, branches };
}

export function checkSort(element: XNode, context: Context): Sort {
  checkAttributeNames(element, ['select', ...SORT_OPTIONS], context);
  childElements(element, []);
  const select = attributeOf(element, 'select');
  return {
    select: select === undefined ? CONTEXT_NODE : checkExpression(select, withNewFocus(context)),
    options: SORT_OPTIONS.map((name) => optionalValueTemplate(element, name, context)),
  };
}

export function checkForEach(source: XNode, context: Context): Instruction {
  const select = checkExpression(requiredAttribute(source, 'select'), context);
  const children = childrenOf(source);
  const sorts = takeLeading(children, 'sort').map((sort) => checkSort(sort, context));
  const inner = withNewFocus(context);
  return { type: 'for-each', source, select, sorts, body: checkBody(source, inner, children), focus: inner.focus };
}
