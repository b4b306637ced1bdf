// `xsl:number` (XSLT 3.0 §12).
import type { XslElement } from '../../../checked/constructs.js';
import { nodeType } from '../../../infer/v3/sequence-types.js';
import { invoke, lambda, newBinding, read, RENDER, siteOf } from '../../../ir/build-sequences.js';
import { type Expression, IMPURE, LOCAL } from '../../../ir/expression.js';
import { contextNode } from '../expressions/focus.js';
import { lowerExpression } from '../expressions/index.js';
import { lowerMatch } from '../patterns.js';
import type { Scope } from '../scope.js';
import { atomized, firstValue } from '../values/atomize.js';
import { converted, numberValue } from '../values/convert.js';
import { toItem, toItems } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import { optionalText } from './text.js';

const OPTIONS = ['format', 'lang', 'letter-value', 'ordinal', 'start-at', 'grouping-separator', 'grouping-size'];

function countsOf(element: XslElement, scope: Scope): Expression {
  const select = element.expression('select');
  const role = { code: 'XTTE1000', what: 'What xsl:number selects' };
  const node = select
    ? converted(lowerExpression(select, scope), nodeType(undefined), role, scope)
    : contextNode(scope, 'XTTE0990', 'XTTE0990');
  const param = newBinding('node', scope.source, 'item');
  const tests = ['count', 'from']
    .map((name) => element.pattern(name))
    .map((pattern) => pattern && lowerMatch(pattern, read(param), scope));
  const varies = tests.some((test) => test?.type === 'focus' && test.value.uses & (LOCAL | IMPURE));
  const [count, from] = tests.map((test) => test && lambda([param], test));
  return invoke(
    'placeNumbers',
    'items',
    [RENDER, varies ? undefined : siteOf(element), element.text('level') ?? 'single', toItem(node), count, from],
    IMPURE,
  );
}

function givenNumbers(values: Typed, scope: Scope): Expression {
  return toItems(scope.surroundings.backwards ? numberValue(firstValue(values)) : values);
}

export function numberText(element: XslElement, scope: Scope): Expression {
  const value = element.expression('value');
  const numbers =
    value === undefined ? countsOf(element, scope) : givenNumbers(atomized(lowerExpression(value, scope)), scope);
  const options = invoke(
    'numberingOptions',
    'item',
    OPTIONS.map((name) => optionalText(element, name, scope)),
  );
  return invoke('formatNumbers', 'string', [
    RENDER,
    numbers,
    options,
    scope.surroundings.backwards && value !== undefined,
  ]);
}
