import { stringOfAtomic } from '../../../../runtime/xdm/atomic-text.js';
import { isAtomic, type Item, itemsOf, type Sequence, typeOfAtomic } from '../../../../runtime/xdm/items.js';
import { ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import type { XslElement } from '../../../checked/constructs.js';
import { atomicType } from '../../../infer/v3/sequence-types.js';
import { literal } from '../../../ir/build.js';
import { invoke, once } from '../../../ir/build-sequences.js';
import { boundValue } from '../instructions/variables.js';
import type { Scope } from '../scope.js';
import { sequenceOf } from '../values/combine.js';
import { fromItem, fromItems } from '../values/forms.js';
import { booleanValue, stringValue, type Typed } from '../values/typed.js';
import { compilerCall } from './dynamic.js';

function writtenOut(item: Item): Typed | undefined {
  if (typeof item === 'string') return stringValue(literal(item));
  if (typeof item === 'boolean') return booleanValue(literal(item));
  if (!isAtomic(item) || typeOfAtomic(item) === 'QName') return undefined;
  return fromItem(
    once(invoke('castText', 'item', [stringOfAtomic(item), typeOfAtomic(item)])),
    atomicType(typeOfAtomic(item)),
  );
}

/** The value that a static variable or parameter got when the stylesheet was loaded. */
export function staticValue(value: Sequence, element: XslElement, scope: Scope): Typed {
  const items = itemsOf(value).map(writtenOut);
  if (items.every((item) => item !== undefined)) return sequenceOf(items);
  // A function belongs to the render that made it, and a module can hold only code.
  if (element.name === 'variable') return boundValue(element, scope);
  return fromItems(
    compilerCall(`the static parameter $${element.text('name')}`, () => value, [], scope),
    ANY_SEQUENCE,
  );
}
