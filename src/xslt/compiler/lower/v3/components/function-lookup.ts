// `function-lookup`, which compiles a reference to the function that it finds.
import type { QName } from '../../../../../dom/qname.js';
import type { Render3 } from '../../../../runtime/v3/render.js';
import type { Atomic, Item, Sequence } from '../../../../runtime/xdm/items.js';
import { atomicType } from '../../../infer/v3/sequence-types.js';
import { RENDER, CONTEXT_ITEM } from '../../../ir/build-sequences.js';
import { POSITION, SIZE } from '../../../ir/expression.js';
import type { LoadRoutine } from '../../../ir/sequence-forms.js';
import { runtimeArgument } from '../expressions/arguments.js';
import { declaredReference, functionReference } from '../expressions/function-items.js';
import type { BuiltInCall } from '../expressions/inlined-calls.js';
import { type Scope } from '../scope.js';
import { coreCall } from '../values/core-calls.js';
import { fromItems, toItem } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import { compiledOnce, compilerCall, compileRoutine, isAvailable, ownFunction } from './dynamic.js';

export function callFunctionLookup({ argument, scope }: BuiltInCall): Typed {
  const { components, focus } = scope;
  const once = compiledOnce();
  const lookUp = (
    load: LoadRoutine,
    c: Render3,
    name: Atomic<QName>,
    arity: number,
    item: Item | undefined,
    position: number,
    size: number,
  ): Sequence => {
    const { uri, local, key, lexical } = name.value;
    if (arity < 0 || arity > 1000 || !isAvailable(key, Number(arity), scope)) return [];
    const own = ownFunction(`${key}#${arity}`, scope.surroundings.package);
    if (own?.element.text('visibility') === 'abstract') return [];
    const reference = (inner: Scope): Typed =>
      own === undefined
        ? functionReference({ uri, local, lexical, offset: 0 }, Number(arity), inner)
        : declaredReference(name.value, own, inner);
    return once(load, key, `${lexical}#${arity}`, () =>
      compileRoutine('function-lookup()', scope, [], components, load, reference),
    )(c, 0, item, position, size);
  };
  if (focus.item !== undefined) focus.use.uses |= POSITION | SIZE;
  const context = focus.item === undefined ? [] : [CONTEXT_ITEM, coreCall('position', []), coreCall('last', [])];
  const args = [RENDER, toItem(argument(0)), runtimeArgument(argument(1), atomicType('integer')), ...context];
  return fromItems(compilerCall('function-lookup()', lookUp, args, scope), { item: { type: 'function' }, occurs: '?' });
}
