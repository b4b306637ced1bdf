import type { Expression } from '../ir/expression.js';
import type { Body } from '../ir/instruction.js';
import { attributesAndChildren, isOwnChildren } from './reading.js';
import { copiesText } from './rules.js';

const isOwnAttributes = (path: Expression): boolean =>
  path.type === 'step' && path.axis === 'attribute' && path.base.type === 'context';

/**
 * Whether the content of an `xsl:copy` only repeats the text of an element that has nothing else, as in an identity
 * template. Most elements of data are such leaves, and the writer can then take each in one step.
 */
export function keepsLeaf(content: Body): boolean {
  let texts = 0;
  const isUnchanged = (body: Body): boolean =>
    body.every((each) => {
      if (each.type === 'with') return each.value.type === 'literal' && isUnchanged(each.body);
      if (each.type === 'text') return !each.unescaped && each.value.type === 'context' && ++texts > 0;
      if (each.type === 'copy-of') return isOwnAttributes(each.select);
      if (each.type !== 'apply-templates') return each.type === 'place';
      if (each.sorts.length > 0 || (each.args?.length ?? 0) > 0) return false;
      return (attributesAndChildren(each.select) ?? [each.select]).every(
        (path) => isOwnAttributes(path) || (isOwnChildren(path) && copiesText(each.mode) && ++texts > 0),
      );
    });
  return isUnchanged(content) && texts === 1;
}
