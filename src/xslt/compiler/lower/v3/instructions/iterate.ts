// `xsl:iterate` (XSLT 3.0 §7.2). `xsl:next-iteration` and `xsl:break` come last in an iteration, so they only need to
// assign variables.
import { ANY_SEQUENCE, type SequenceType } from '../../../../types/sequence-type.js';
import type { XslElement } from '../../../checked/constructs.js';
import { followedBy, orEmpty, repeated } from '../../../infer/v3/sequence-types.js';
import { newBinding, NO, read, when, YES } from '../../../ir/build-sequences.js';
import type { Instruction } from '../../../ir/instruction.js';
import type { Binding } from '../../../ir/program.js';
import { certain } from '../expressions/function-items.js';
import { lowerExpression } from '../expressions/index.js';
import { at, noFocus, onCurrentItem, type Scope, withLocal } from '../scope.js';
import { named } from '../values/combine.js';
import { converted } from '../values/convert.js';
import { toForm, toLoop, yieldsOf } from '../values/forms.js';
import { not } from '../values/truth.js';
import { formOf, type Typed } from '../values/typed.js';
import { childrenNamed, contentOf, lowerBody } from './constructors.js';
import { lowerSequence } from './control.js';
import { boundValue, titleOf } from './variables.js';
import { inTurn, NOTHING, silent, type Written } from './written.js';

const declaredType = (param: XslElement): SequenceType => param.sequenceType('as') ?? ANY_SEQUENCE;

export function lowerIterate(element: XslElement, outer: Scope): Written {
  const { source } = element;
  const items = lowerExpression(element.expression('select')!, outer);
  const params = new Map<string, { binding: Binding; element: XslElement }>();
  const start: Instruction[] = [];
  const copies: Instruction[] = [];
  let [between, inside] = [outer, outer];
  for (const param of childrenNamed(element, 'param')) {
    const [type, key] = [declaredType(param), param.key('name')!];
    const form = formOf(type);
    const initial = toForm(boundValue(param, between, 'XTTE0590'), form);
    const binding = {
      ...newBinding(param.text('name')!, param.source, yieldsOf(form, type), initial),
      isMutable: true,
    };
    const state: Typed = { ir: read(binding), form, type };
    start.push({ type: 'variable', source: param.source, binding, isCertain: true });
    params.set(key, { binding, element: param });
    // Each iteration reads copies, so that the next values do not see each other, and a closure keeps the value of its
    // own iteration.
    const [copy, value] = named(binding.name, state, param);
    const [kept, first] = named(binding.name, state, param);
    copies.push(...copy.map(certain));
    start.push(...kept.map(certain));
    between = withLocal(between, key, first);
    inside = withLocal(inside, key, value);
  }
  const broken = { ...newBinding('broken', source, 'boolean', NO), isMutable: true };
  const scope = { ...onCurrentItem(inside, items.type.item), iteration: { params, broken } };
  const turn = lowerBody(contentOf(element), scope);
  const [completion] = childrenNamed(element, 'on-completion');
  const end = completion
    ? lowerSequence(completion, { ...at(inside, completion), focus: noFocus(), current: noFocus() })
    : NOTHING;
  const body: Instruction[] = [
    ...start,
    { type: 'variable', source, binding: broken, isCertain: true },
    {
      type: 'for-each',
      source,
      select: toLoop(items),
      sorts: [],
      body: [...copies, ...turn.body],
      focus: scope.focus.use,
      until: read(broken),
    },
    ...(completion ? [when(source, not(read(broken)), [...copies, ...end.body])] : []),
  ];
  return { body, type: followedBy(repeated(turn.type, '*'), orEmpty(end.type)) };
}

export function lowerNextIteration(element: XslElement, scope: Scope): Written {
  const body = childrenNamed(element, 'with-param').map((given): Instruction => {
    const { binding, element: param } = scope.iteration!.params.get(given.key('name')!)!;
    const role = { code: 'XTTE0590', what: `The parameter ${titleOf(param)}` };
    const value = converted(boundValue(given, scope), param.sequenceType('as'), role, scope);
    return { type: 'assign', source: given.source, binding, value: toForm(value, formOf(declaredType(param))) };
  });
  return silent(body);
}

export function lowerBreak(element: XslElement, scope: Scope): Written {
  return inTurn([
    lowerSequence(element, scope),
    silent([{ type: 'assign', source: element.source, binding: scope.iteration!.broken, value: YES }]),
  ]);
}
