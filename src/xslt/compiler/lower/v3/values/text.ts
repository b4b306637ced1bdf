// Values as text.
import { mayBeMany } from '../../../../types/sequence-type.js';
import { isOf } from '../../../infer/v3/sequence-types.js';
import { concat, EMPTY_STRING, literal } from '../../../ir/build.js';
import { ABSENT, atomText, invoke, RENDER } from '../../../ir/build-sequences.js';
import { type Expression, literalText, typeOf } from '../../../ir/expression.js';
import { toItem, toItems, toNodes } from './forms.js';
import { isNodes, isSingle, isSmallInteger, type Typed } from './typed.js';

export const SPACE = literal(' ');

/** `fn:string` of a value that has one item at most. */
export function stringOf(value: Typed): Expression {
  value = value.atomized ?? value;
  const { ir, form, type } = value;
  if (ir === ABSENT) return EMPTY_STRING;
  if (isNodes(value)) return concat([toNodes(value)]);
  if (isSmallInteger(value) || typeOf(ir) === 'boolean') return concat([ir]);
  if (form === 'double' || (value.double !== undefined && !isOf(type, 'decimal'))) {
    return atomText(invoke('printableDouble', 'item', [value.double ?? ir]));
  }
  if (form === 'atom' || (form === 'item' && value.bare && isOf(type, 'string'))) return atomText(ir);
  return invoke('stringOfItem', 'string', [toItem(value)]);
}

/** The text of all items, by the rules for simple content (XSLT 3.0 §5.7.2). */
export function joinedText(value: Typed, separator: Expression = SPACE): Expression {
  value = value.atomized ?? value;
  const { item, occurs } = value.type;
  if (isSingle(value) && (item.type === 'atomic' || item.type === 'node' || occurs === '0')) return stringOf(value);
  if (value.form === 'nodes' && item.type === 'node' && mayBeMany(occurs)) {
    // Text nodes that stand side by side take no separator.
    const between = item.kind === 'text' ? EMPTY_STRING : separator;
    if (item.kind !== undefined || literalText(between) === '') {
      const uses = value.ir.uses | between.uses;
      return atomText({ type: 'joined-atoms', yields: 'item', uses, nodes: value.ir, separator: between });
    }
  }
  return invoke('simpleContent', 'string', [RENDER, toItems(value), separator]);
}
