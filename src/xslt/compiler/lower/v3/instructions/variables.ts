// Variables and parameters (XSLT 3.0 §9).
import { ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import type { Construct, XslElement } from '../../../checked/constructs.js';
import { makesOnlyText } from '../../../infer/results.js';
import { nodeType } from '../../../infer/v3/sequence-types.js';
import { EMPTY_STRING } from '../../../ir/build.js';
import { invoke, isDefined, RENDER } from '../../../ir/build-sequences.js';
import { type Expression, IMPURE } from '../../../ir/expression.js';
import type { Body } from '../../../ir/instruction.js';
import { certain } from '../expressions/function-items.js';
import { at, type Scope, temporary, withLocal } from '../scope.js';
import { choice, named } from '../values/combine.js';
import { converted } from '../values/convert.js';
import { fromItems } from '../values/forms.js';
import { raising, stringValue, type Typed, untypedValue } from '../values/typed.js';
import { allowsEmpty, atomizesTo, baseUriOf, lowerBody, selectOrContent, writtenTo } from './constructors.js';
import { inContent, textOfBody } from './text.js';

/** A document node with this content. One that holds only text need not be made for those who only atomize it. */
export function temporaryTree(children: readonly Construct[], scope: Scope): Typed {
  const { body } = lowerBody(children, inContent(children, scope));
  const type = nodeType('document');
  if (makesOnlyText(body)) {
    const text = textOfBody(body);
    return { ir: textDocument(text, scope), form: 'item', type, atomized: untypedValue(text) };
  }
  const writer = invoke('openTree', 'item', [RENDER, baseUriOf(scope)]);
  return { ir: writtenTo(writer, body, scope, (out) => invoke('closeTree', 'item', [out])), form: 'item', type };
}

function textDocument(text: Expression, scope: Scope): Expression {
  return invoke('textDocument', 'item', [RENDER, text, baseUriOf(scope)], IMPURE);
}

export const titleOf = (element: XslElement): string => `$${element.text('name')}`;

/** The value that a variable-binding element gives, before it is converted. */
export function givenValue(element: XslElement, outer: Scope): Typed {
  const scope = temporary(at(outer, element));
  const type = element.sequenceType('as');
  if (element.expression('select') !== undefined || type !== undefined)
    return selectOrContent(element, scope, atomizesTo(type));
  return element.children.length === 0 ? stringValue(EMPTY_STRING) : temporaryTree(element.children, scope);
}

export function boundValue(element: XslElement, scope: Scope, code = 'XTTE0570'): Typed {
  const role = { code, what: `The value of ${titleOf(element)}` };
  return converted(givenValue(element, scope), element.sequenceType('as'), role, at(scope, element));
}

function bind(element: XslElement, value: Typed, scope: Scope): [Body, Scope] {
  const key = element.key('name')!;
  const name = element.text('name')!;
  if (value.atomized === undefined || value.ir.type !== 'invoke') {
    const [body, variable] = named(name, value, element);
    return [body, withLocal(scope, key, variable)];
  }
  // Of these two, one that nothing reads is dropped.
  const [first, text] = named(name, value.atomized, element);
  const [second, tree] = named(name, { ...value, ir: textDocument(text.ir, at(scope, element)) }, element);
  return [[...first, ...second], withLocal(scope, key, { ...tree, atomized: text })];
}

export function declareVariable(element: XslElement, scope: Scope): [Body, Scope] {
  return bind(element, boundValue(element, scope), scope);
}

/** The value of a parameter. `passed` gives a `Sequence`, or `undefined`. `missing` is the error if one is required. */
export function parameterValue(element: XslElement, passed: Expression, missing: `XT${string}`, outer: Scope): Typed {
  const scope = at(outer, element);
  const type = element.sequenceType('as');
  const given = converted(
    fromItems(passed, ANY_SEQUENCE),
    type,
    { code: 'XTTE0590', what: `The parameter ${titleOf(element)}` },
    scope,
  );
  const hasDefault = element.expression('select') !== undefined || element.children.length > 0;
  const isRequired = element.flag('required') === true || (!hasDefault && !allowsEmpty(type));
  const otherwise = isRequired
    ? raising(missing, `The parameter ${titleOf(element)} needs a value`)
    : boundValue(element, scope, 'XTTE0600');
  return choice(isDefined(passed), given, otherwise);
}

export function declareParameter(element: XslElement, passed: Expression, scope: Scope): [Body, Scope] {
  const [body, inner] = bind(element, parameterValue(element, passed, 'XTDE0700', scope), scope);
  const mayBeRefused = element.flag('required') === true || element.sequenceType('as') !== undefined;
  // The content of a default value may write a message or raise an error.
  return [mayBeRefused || element.children.length > 0 ? body.map(certain) : body, inner];
}
