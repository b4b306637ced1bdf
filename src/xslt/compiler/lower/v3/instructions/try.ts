// `xsl:try` (XSLT 3.0 §8.3).
import type { XslElement } from '../../../checked/constructs.js';
import { either } from '../../../infer/v3/sequence-types.js';
import {
  attempt,
  dataOf,
  declare,
  invoke,
  isDefined,
  newBinding,
  read,
  RENDER,
  when,
} from '../../../ir/build-sequences.js';
import { IMPURE } from '../../../ir/expression.js';
import type { Branch, Instruction } from '../../../ir/instruction.js';
import { ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import { certain } from '../expressions/function-items.js';
import { at, type Scope, withLocal } from '../scope.js';
import { fromItems } from '../values/forms.js';
import { childrenNamed, writtenTo } from './constructors.js';
import { send, type Written } from './written.js';
import { lowerSequence } from './control.js';

const ERRORS = 'http://www.w3.org/2005/xqt-errors';
const ERROR_VARIABLES = ['code', 'description', 'value', 'module', 'line-number', 'column-number'];

/** What is written inside `xsl:try` is recorded, and goes to the receiver only if no error comes. */
export function lowerTry(element: XslElement, scope: Scope): Written {
  const { source } = element;
  const tried = lowerSequence(element, { ...scope, mergesText: false });
  const recorded = writtenTo(invoke('openRecording', 'item', [RENDER]), tried.body, scope, (out) => out);
  const caught = newBinding('error', source, 'item');
  const [run, outcome] = declare('outcome', source, attempt(recorded, caught, read(caught), 'item'));
  const [found, error] = declare('error', source, invoke('errorOfOutcome', 'item', [outcome], IMPURE));
  let inner = scope;
  for (const local of ERROR_VARIABLES) {
    inner = withLocal(
      inner,
      `{${ERRORS}}${local}`,
      fromItems(invoke('errorVariable', 'items', [error, local]), ANY_SEQUENCE),
    );
  }
  const handlers = childrenNamed(element, 'catch').map((handler) => ({
    source: handler.source,
    test: invoke('isCaught', 'boolean', [error, dataOf(handler.keys('errors') ?? ['*'])]),
    ...lowerSequence(handler, at(inner, handler)),
  }));
  const again: Branch = {
    source,
    test: undefined,
    body: [{ type: 'effect', source, value: invoke('rethrow', 'item', [error], IMPURE) }],
  };
  const choose: Instruction = {
    type: 'choose',
    source,
    branches: [...handlers.map(({ source, test, body }) => ({ source, test, body })), again],
  };
  const body = [
    certain(run),
    send('offerAttribute', [outcome], scope, true),
    found,
    when(source, isDefined(error), [choose], [send('replay', [outcome], scope, true)]),
  ];
  return { body, type: [tried, ...handlers].map(({ type }) => type).reduce(either) };
}
