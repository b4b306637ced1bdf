// The functions that XSLT adds to XPath, and that need a declaration or the state of an instruction.
import { ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import { FN } from '../../../../xpath/syntax3.js';
import { atomicType } from '../../../infer/v3/sequence-types.js';
import { literal } from '../../../ir/build.js';
import { ABSENT, invoke, or, RENDER, scopeConstant } from '../../../ir/build-sequences.js';
import { callAccumulator } from '../components/accumulators.js';
import { callFunctionLookup, compilerCall, isAvailable } from '../components/dynamic.js';
import { literalKey } from '../components/given-names.js';
import { callKey } from '../components/keys.js';
import { stateOf } from '../instructions/calls.js';
import { fromItem, fromItems, toItem, toText } from '../values/forms.js';
import { booleanValue, stringValue, type Typed } from '../values/typed.js';
import { bareInteger } from './arguments.js';
import { currentItem, staticContext } from './focus.js';
import type { BuiltInCall } from './inlined-calls.js';

const KEYS = atomicType('anyAtomicType', '*');

function functionAvailable({ args, argument, scope }: BuiltInCall): Typed {
  const { namespaces } = scope.surroundings;
  const text = toText(argument(0));
  const arity = args.length > 1 ? bareInteger(argument(1)) : ABSENT;
  const known = literalKey(text, scope, FN);
  const key = invoke('givenKey', 'string', [text, scopeConstant(namespaces), 'XTDE1400', FN]);
  const isUsers = invoke('hasExtension', 'boolean', [RENDER, known ?? key]);
  if (known !== undefined && (arity === ABSENT || arity.type === 'literal')) {
    const count = arity.type === 'literal' ? (arity.value as number) : undefined;
    return booleanValue(isAvailable(known, count, scope) ? literal(true) : isUsers);
  }
  const ask = (_: unknown, name: string, count: number | undefined): boolean =>
    isAvailable(name, count === undefined ? count : Number(count), scope);
  return booleanValue(
    or(
      invoke('isTruthy', 'boolean', [
        compilerCall('function-available() of a computed name', ask, [key, arity], scope),
      ]),
      isUsers,
    ),
  );
}

function elementAvailable({ argument, scope }: BuiltInCall): Typed {
  const { namespaces } = scope.surroundings;
  const { isInstruction } = scope.components.settings;
  const text = toText(argument(0));
  const known = literalKey(text, scope, namespaces.defaultUri);
  if (known !== undefined) return booleanValue(literal(isInstruction(known)));
  const key = invoke('givenKey', 'string', [text, scopeConstant(namespaces), 'XTDE1440', namespaces.defaultUri]);
  return booleanValue(
    invoke('isTruthy', 'boolean', [
      compilerCall('element-available() of a computed name', (_, name: string) => isInstruction(name), [key], scope),
    ]),
  );
}

export function xsltCall(call: BuiltInCall): Typed | undefined {
  const { local, args, argument, scope } = call;
  switch (local) {
    case 'current':
      return currentItem(scope);
    case 'key':
      return callKey(call);
    case 'current-group':
      return scope.group ?? fromItems(invoke('currentGroup', 'items', [stateOf('group', scope)]), ANY_SEQUENCE);
    case 'current-grouping-key':
      return fromItems(invoke('currentGroupingKey', 'items', [stateOf('group', scope)]), KEYS);
    case 'current-merge-group':
      return fromItems(
        invoke('currentMergeGroup', 'items', [scope.mergeGroup, args.length > 0 ? toText(argument(0)) : undefined]),
        ANY_SEQUENCE,
      );
    case 'current-merge-key':
      return fromItems(invoke('currentMergeKey', 'items', [scope.mergeGroup]), KEYS);
    case 'regex-group':
      return stringValue(invoke('capturedGroup', 'string', [stateOf('captures', scope), bareInteger(argument(0))]));
    case 'current-output-uri':
      return fromItem(invoke('currentOutputUri', 'item', [stateOf('output', scope)]), atomicType('anyURI', '?'));
    case 'accumulator-before':
    case 'accumulator-after':
      return callAccumulator(call);
    case 'function-lookup':
      return callFunctionLookup(call);
    case 'function-available':
      return functionAvailable(call);
    case 'element-available':
      return elementAvailable(call);
    case 'transform': {
      const run = scope.components.settings.transform;
      const result = compilerCall(
        'transform()',
        (_, ...given) => run(...given),
        [RENDER, staticContext(scope), toItem(argument(0))],
        scope,
      );
      return fromItems(result, { item: { type: 'map' }, occurs: '1' });
    }
    default:
      return undefined;
  }
}
