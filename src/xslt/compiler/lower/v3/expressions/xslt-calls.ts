// The functions that XSLT adds to XPath, and that need a declaration or the state of an instruction.
import { ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import { FN } from '../../../../xpath/syntax3.js';
import { atomicType } from '../../../infer/v3/sequence-types.js';
import { literal } from '../../../ir/build.js';
import { ABSENT, dataOf, invoke, or, RENDER, scopeConstant } from '../../../ir/build-sequences.js';
import { constructorNames, knownFunctionNames, MOST_ARGUMENTS } from '../../../library/v3/index.js';
import { callAccumulator } from '../components/accumulators.js';
import { compilerCall, isAvailable } from '../components/dynamic.js';
import { callFunctionLookup } from '../components/function-lookup.js';
import { literalKey } from '../components/given-names.js';
import { callKey } from '../components/keys.js';
import { stateOf } from '../instructions/calls.js';
import type { Scope } from '../scope.js';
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
  const isListed = invoke('takesArguments', 'boolean', [dataOf(aritiesOfAll(scope)), key, arity]);
  return booleanValue(or(isListed, isUsers));
}

/** The arities of each function that can be called from here. Only `concat` takes more than a few arguments. */
function aritiesOfAll(scope: Scope): Record<string, number[]> {
  const owner = scope.surroundings.package;
  const declared = [...(owner?.functions.keys() ?? [])].map((key) => Number(key.slice(key.lastIndexOf('#') + 1)));
  const arities = [...new Set([...Array(MOST_ARGUMENTS).keys(), ...declared])];
  const names = [...knownFunctionNames(owner), ...constructorNames()];
  const entries = names.map((key) => [key, arities.filter((arity) => isAvailable(key, arity, scope))] as const);
  return Object.fromEntries(entries.filter(([, taken]) => taken.length > 0));
}

function elementAvailable({ argument, scope }: BuiltInCall): Typed {
  const { namespaces } = scope.surroundings;
  const available = scope.components.settings.availableElements();
  const text = toText(argument(0));
  const known = literalKey(text, scope, namespaces.defaultUri);
  if (known !== undefined) return booleanValue(literal(available.includes(known)));
  const key = invoke('givenKey', 'string', [text, scopeConstant(namespaces), 'XTDE1440', namespaces.defaultUri]);
  return booleanValue(invoke('isListed', 'boolean', [dataOf(available), key]));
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
