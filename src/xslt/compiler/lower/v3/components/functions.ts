// `xsl:function` (XSLT 3.0 §10.3).
import { ANY_SEQUENCE, type FunctionSignature } from '../../../../types/sequence-type.js';
import type { XslElement } from '../../../checked/constructs.js';
import type { Component } from '../../../checked/package.js';
import { invoke, lambda, list, newBinding, read, RENDER, siteOf } from '../../../ir/build-sequences.js';
import { type Expression, IMPURE, usesOf } from '../../../ir/expression.js';
import type { Template } from '../../../ir/program.js';
import { abstractValue } from '../instructions/calls.js';
import { atomizesTo, childrenNamed, contentOf, lowerValue } from '../instructions/constructors.js';
import { titleOf } from '../instructions/variables.js';
import { type Scope, withLocal } from '../scope.js';
import { inBranches } from '../values/combine.js';
import { converted, convertedArgument } from '../values/convert.js';
import { toForm, toItems, yieldsOf } from '../values/forms.js';
import { formOf, type Typed } from '../values/typed.js';
import type { Components } from './components.js';
import { newRoutine } from './routines.js';
import { hasSideEffects } from './side-effects.js';

export function signatureOfDeclared(element: XslElement): FunctionSignature {
  const params = childrenNamed(element, 'param').map((param) => param.sequenceType('as') ?? ANY_SEQUENCE);
  return { params, returns: element.sequenceType('as') ?? ANY_SEQUENCE };
}

/** Arguments and results are passed in the form of their declared types. */
function functionFor(element: XslElement, components: Components): Template {
  return components.for(element, () => {
    const { params: types, returns } = signatureOfDeclared(element);
    const declared = childrenNamed(element, 'param');
    const params = declared.map((param, i) =>
      newBinding(param.text('name')!, param.source, yieldsOf(formOf(types[i]), types[i])),
    );
    const args = params.map((param, i): Typed => ({ ir: read(param), form: formOf(types[i]), type: types[i] }));
    return newRoutine(`function ${element.text('name')}()`, element, params, components, (outer) => {
      const scope = declared.reduce((inner, param, i) => withLocal(inner, param.key('name')!, args[i]), outer);
      const role = { code: 'XTTE0780', what: `The result of ${element.text('name')}()` };
      const form = formOf(returns);
      const result = converted(lowerValue(contentOf(element), scope, atomizesTo(returns)), returns, role, scope);
      // A call that is converted in its own branch can still be a tail call.
      const { ir } = inBranches(result, (branch) => ({ ir: toForm(branch, form), form, type: returns }));
      if (!element.flag('cache') && element.text('new-each-time') !== 'no') return ir;
      return invoke('cachedCall', yieldsOf(form, returns), [
        RENDER,
        siteOf(element),
        list(args.map(toItems)),
        lambda([], ir),
      ]);
    });
  });
}

export function callFunction({ element, visibility }: Component, given: readonly Typed[], scope: Scope): Typed {
  if (visibility === 'abstract') return abstractValue(element);
  const { params, returns } = signatureOfDeclared(element);
  const declared = childrenNamed(element, 'param');
  const args = given.map((arg, i) => {
    const role = { code: 'XPTY0004', what: `The argument ${titleOf(declared[i])} of ${element.text('name')}()` };
    return toForm(convertedArgument(arg, params[i], role, scope), formOf(params[i]));
  });
  scope.owner.nests = true;
  const form = formOf(returns);
  // Two calls with the same arguments can be told apart only by the identity of a node, or by a side effect.
  const uses = usesOf(args) | (returns.item.type === 'atomic' && !hasSideEffects(element) ? 0 : IMPURE);
  const ir: Expression = {
    type: 'routine-call',
    yields: yieldsOf(form, returns),
    uses,
    routine: functionFor(element, scope.components),
    args,
  };
  return { ir, form, type: returns };
}
