// Static function calls.
import { expandedName } from '../../../../../dom/qname.js';
import { XSLT } from '../../../../stylesheet-nodes.js';
import { ANY_SEQUENCE, type FunctionSignature, mayBeMany } from '../../../../types/sequence-type.js';
import type { Name } from '../../../../xpath/syntax.js';
import { type CastTarget, FN, type Form } from '../../../../xpath/syntax3.js';
import type { Component } from '../../../checked/package.js';
import { atomicType } from '../../../infer/v3/sequence-types.js';
import { invoke, invokeOnList, list, RENDER } from '../../../ir/build-sequences.js';
import { IMPURE } from '../../../ir/expression.js';
import { type AnySignature, constructedType, signatureOf } from '../../../library/v3/index.js';
import type { Signature } from '../../../library/v3/signature.js';
import { callFunction, signatureOfDeclared } from '../components/functions.js';
import { holdNamedFile } from '../components/held-files.js';
import type { Scope } from '../scope.js';
import { atomized } from '../values/atomize.js';
import { convertedArgument } from '../values/convert.js';
import { fromItems, toItem, toItems } from '../values/forms.js';
import { stringOf } from '../values/text.js';
import { stringValue, type Typed } from '../values/typed.js';
import { libraryType, runtimeArgument, runtimeResult } from './arguments.js';
import { castResultType, lowerCast } from './casts.js';
import { callExslt } from './exslt.js';
import { comparesCodePoints, contextItem, staticContext } from './focus.js';
import { applied, functionReference } from './function-items.js';
import { lowerExpression } from './index.js';
import { inlinedCall } from './inlined-calls.js';
import { xsltCall } from './xslt-calls.js';

function declaredFunction(key: string, arity: number, { surroundings, declaration }: Scope): Component | undefined {
  const { functions, originals } = surroundings.package;
  return key === `{${XSLT}}original` ? (originals.get(declaration!) as Component) : functions.get(`${key}#${arity}`);
}

export function lowerCall({ name, args }: Form<'call'>, scope: Scope): Typed {
  if (args.includes(undefined)) return applied(functionReference(name, args.length, scope), args, scope);
  return callNamed(
    name,
    args.map((arg) => lowerExpression(arg!, scope)),
    scope,
  );
}

export function callNamed(name: Name, args: readonly Typed[], scope: Scope): Typed {
  const key = expandedName(name.uri, name.local);
  const declared = declaredFunction(key, args.length, scope);
  if (declared !== undefined) return callFunction(declared, args, scope);
  const signature = signatureOf(key, args.length);
  if (signature !== undefined) return callBuiltIn(name, signature, args, scope);
  const target = constructedType(key);
  if (target !== undefined) return lowerCast(args[0], target as CastTarget, true, scope);
  const extension = callExslt(key, args);
  if (extension !== undefined) return extension;
  const operands = [RENDER, name.uri, name.local, list(args.map(toItems))];
  return fromItems(invoke('callExtensionFunction', 'items', operands, IMPURE), ANY_SEQUENCE);
}

function withFocusDefault(
  { params, focusDefault }: AnySignature,
  args: readonly Typed[],
  scope: Scope,
): readonly Typed[] {
  if (focusDefault === undefined || args.length === params.length) return args;
  const item = contextItem(scope);
  return [
    ...args,
    focusDefault === 'string' ? stringValue(stringOf(item)) : focusDefault === 'data' ? atomized(item) : item,
  ];
}

function callBuiltIn(name: Name, signature: AnySignature, given: readonly Typed[], scope: Scope): Typed {
  const args = withFocusDefault(signature, given, scope);
  const typeAt = (i: number): string => signature.params[Math.min(i, signature.params.length - 1)];
  const argument = (i: number): Typed => {
    const what = args.length === 1 ? `The argument of ${name.lexical}()` : `Argument ${i + 1} of ${name.lexical}()`;
    return convertedArgument(args[i], libraryType(typeAt(i)), { code: 'XPTY0004', what }, scope);
  };
  const call = { local: name.local, args, argument, scope };
  const { holder } = scope.components.settings;
  if (holder !== undefined && name.uri === FN) holdNamedFile(call, holder);
  const special = name.uri === FN ? (inlinedCall(call) ?? xsltCall(call)) : undefined;
  if (special !== undefined) return special;
  return runtimeCall(
    signature as Signature,
    args.map((_, i) => argument(i)),
    scope,
  );
}

function runtimeCall(general: Signature, args: readonly Typed[], scope: Scope): Typed {
  const signature =
    general.withCollation === undefined || comparesCodePoints(scope)
      ? general
      : { ...general, call: general.withCollation, needs: ['render', 'context'] };
  const { needs = [], params, call, impure, keepsItems, skims } = signature;
  const operands = [
    ...(needs.includes('render') ? [RENDER] : []),
    ...(needs.includes('context') ? [staticContext(scope)] : []),
    ...(needs.includes('item') ? [toItem(contextItem(scope))] : []),
    ...args.map((arg, i) => runtimeArgument(arg, libraryType(params[i]), skims)),
  ];
  const returns = libraryType(signature.returns);
  const type = keepsItems ? { item: args[0].type.item, occurs: returns.occurs } : returns;
  const isLong = !skims && (mayBeMany(returns.occurs) || args.some((arg) => mayBeMany(arg.type.occurs)));
  const build = isLong ? invokeOnList : invoke;
  const result = runtimeResult(returns, (yields) => build(call, yields, operands, impure ? IMPURE : 0), type);
  return keepsItems && (result.form === 'item' || mayBeMany(type.occurs)) ? { ...result, bare: args[0].bare } : result;
}

export function signatureOfFunction(key: string, arity: number, scope: Scope): FunctionSignature {
  const declared = declaredFunction(key, arity, scope);
  if (declared !== undefined) return signatureOfDeclared(declared.element);
  const target = constructedType(key);
  if (target !== undefined)
    return { params: [atomicType('anyAtomicType', '?')], returns: castResultType(target as CastTarget) };
  const { params = ['item()*'], returns = 'item()*' } = signatureOf(key, arity) ?? {};
  return {
    params: Array.from({ length: arity }, (_, i) => libraryType(params[Math.min(i, params.length - 1)])),
    returns: libraryType(returns),
  };
}
