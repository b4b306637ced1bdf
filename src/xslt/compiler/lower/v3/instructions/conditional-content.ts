// `xsl:where-populated`, `xsl:on-empty` and `xsl:on-non-empty` (XSLT 3.0 §8.4).
import { ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import type { Construct, XslElement } from '../../../checked/constructs.js';
import { orEmpty } from '../../../infer/v3/sequence-types.js';
import { invoke, list, when } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import type { Instruction } from '../../../ir/instruction.js';
import { certain } from '../expressions/function-items.js';
import { at, type Scope } from '../scope.js';
import { named } from '../values/combine.js';
import { fromItems, toItems, toList } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import { isNamed, lowerValue } from './constructors.js';
import { lowerSequence } from './control.js';
import { declareVariable } from './variables.js';
import { type Written, writtenValue } from './written.js';

export function populatedItems({ children }: XslElement, scope: Scope): Typed {
  const value = lowerValue(children, scope);
  return fromItems(
    invoke('populated', 'items', [toList(value)]),
    value.type.occurs === '0' ? ANY_SEQUENCE : orEmpty(value.type),
  );
}

/** The ordinary instructions run first, and their results are written once it is known whether they are vacuous. */
export function withConditionalContent(children: readonly Construct[], outer: Scope): Written {
  let scope: Scope = { ...outer, mergesText: false };
  const start: Instruction[] = [];
  const results: Expression[] = [];
  const whenFilled: Instruction[] = [];
  const whenVacuous: Instruction[] = [];
  let hasOnEmpty = false;
  for (const child of children) {
    if (isNamed(child, 'variable')) {
      const [body, inner] = declareVariable(child, scope);
      start.push(...body);
      scope = inner;
    } else if (isNamed(child, 'on-non-empty')) whenFilled.push(...lowerSequence(child, at(scope, child)).body);
    else if (isNamed(child, 'on-empty')) {
      hasOnEmpty = true;
      whenVacuous.splice(0, Infinity, ...lowerSequence(child, at(scope, child)).body);
    } else {
      const [body, result] = named('result', lowerValue([child], scope), child);
      const written = writtenValue(result, scope).body;
      start.push(...body.map(certain));
      results.push(toItems(result));
      whenFilled.push(...written);
      if (!hasOnEmpty) whenVacuous.push(...written);
    }
  }
  const isFilled = invoke('hasSubstance', 'boolean', [list(results)]);
  return { body: [...start, when(scope.source, isFilled, whenFilled, whenVacuous)], type: ANY_SEQUENCE };
}
