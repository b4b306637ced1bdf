// Choices and loops (XSLT 3.0 §7, §8).
import type { XslElement } from '../../../checked/constructs.js';
import { either, EMPTY_TYPE, repeated } from '../../../infer/v3/sequence-types.js';
import { type Expression } from '../../../ir/expression.js';
import type { Branch, Instruction } from '../../../ir/instruction.js';
import { lowerExpression } from '../expressions/index.js';
import { at, onCurrentItem, type Scope } from '../scope.js';
import { after, choice } from '../values/combine.js';
import { toLoop } from '../values/forms.js';
import { truthOf } from '../values/truth.js';
import { EMPTY_VALUE, type Typed } from '../values/typed.js';
import { childrenNamed, contentOf, lowerBody, lowerValue } from './constructors.js';
import { sortedItems } from './sort.js';
import { type Written, writtenValue } from './written.js';

const branchesOf = (element: XslElement): XslElement[] =>
  element.name === 'if' ? [element] : childrenNamed(element, 'when', 'otherwise');

function testOf(branch: XslElement, scope: Scope): Expression | undefined {
  return branch.name === 'otherwise'
    ? undefined
    : truthOf(lowerExpression(branch.expression('test')!, at(scope, branch)));
}

export function lowerChoice(element: XslElement, scope: Scope): Written {
  const lowered = branchesOf(element).map((branch) => ({
    source: branch.source,
    test: testOf(branch, scope),
    ...lowerBody(branch.children, at(scope, branch)),
  }));
  const types = [...lowered.map(({ type }) => type), ...(lowered.at(-1)!.test === undefined ? [] : [EMPTY_TYPE])];
  const branches: Branch[] = lowered.map(({ source, test, body }) => ({ source, test, body }));
  return { body: [{ type: 'choose', source: element.source, branches }], type: types.reduce(either) };
}

export function choiceAsValue(element: XslElement, scope: Scope, atomizes: boolean): Typed {
  const branches = branchesOf(element).map((branch) => ({
    branch,
    test: testOf(branch, scope),
    value: lowerValue(branch.children, at(scope, branch), atomizes),
  }));
  return branches.reduceRight(
    (rest, { branch, test, value }) =>
      test === undefined ? value : after([{ type: 'place', source: branch.source }], choice(test, value, rest)),
    EMPTY_VALUE,
  );
}

export function lowerForEach(element: XslElement, scope: Scope): Written {
  const items = sortedItems(lowerExpression(element.expression('select')!, scope), element, scope);
  const inner = onCurrentItem(scope, items.type.item);
  const { body, type } = lowerBody(contentOf(element), inner);
  const loop: Instruction = {
    type: 'for-each',
    source: element.source,
    select: toLoop(items),
    sorts: [],
    body,
    focus: inner.focus.use,
  };
  return { body: [loop], type: repeated(type, items.type.occurs === '0' ? '?' : items.type.occurs) };
}

/** The attribute `select` or the content, written. */
export function lowerSequence(element: XslElement, scope: Scope): Written {
  const select = element.expression('select');
  return select === undefined
    ? lowerBody(contentOf(element), scope)
    : writtenValue(lowerExpression(select, scope), scope);
}
