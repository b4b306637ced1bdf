import { isSubtype } from '../../../../types/subtypes.js';
import type { Construct, XslElement } from '../../../checked/constructs.js';
import type { AttributeSet } from '../../../checked/package.js';
import { CONTEXT_ITEM, dataOf, declare, effect, invoke, newBinding, read } from '../../../ir/build-sequences.js';
import { IMPURE } from '../../../ir/expression.js';
import type { Body, Instruction } from '../../../ir/instruction.js';
import type { Binding, Template } from '../../../ir/program.js';
import { stateOf, useAttributeSets } from '../instructions/calls.js';
import {
  atomizesTo,
  childrenNamed,
  collected,
  contentOf,
  lowerBody,
  lowerValue,
} from '../instructions/constructors.js';
import { declareParameter } from '../instructions/variables.js';
import { writtenValue } from '../instructions/written.js';
import { matchedType } from '../pattern-shapes.js';
import { at, type Focus, type Scope, unknownFocus } from '../scope.js';
import { converted } from '../values/convert.js';
import type { Components } from './components.js';

export function titleOfTemplate(element: XslElement): string {
  const shown = element.text('name') === undefined ? ['match', 'mode'] : ['name'];
  const attributes = shown.filter((name) => element.text(name) !== undefined);
  return `template ${attributes.map((name) => `${name}="${element.text(name)}"`).join(' ')}`;
}

/** What is known of the context item, and the test of it that `xsl:context-item` asks for. */
function focusOf(template: Template, element: XslElement): [Focus, Body] {
  const pattern = element.pattern('match');
  const use = template.focus;
  const given =
    pattern !== undefined && element.key('name') === undefined
      ? { item: matchedType(pattern), certain: true, use }
      : unknownFocus(use);
  const [declared] = childrenNamed(element, 'context-item');
  if (declared === undefined) return [given, []];
  if (declared.text('use') === 'absent') return [{ item: undefined, certain: false, use }, []];
  const item = declared.sequenceType('as')?.item ?? given.item!;
  const isRequired = declared.text('use') === 'required';
  const check = invoke(
    'checkContextItem',
    'item',
    [CONTEXT_ITEM, dataOf(item), isRequired, 'XTTE0590', 'XTTE3090'],
    IMPURE,
  );
  return [{ item, certain: given.certain || isRequired, use }, [effect(declared.source, check)]];
}

function soleMode(element: XslElement, components: Components): Scope['mode'] {
  const { defaultMode, package: where } = element.surroundings;
  const [name, ...others] = element.keys('mode') ?? [defaultMode];
  if (element.key('name') !== undefined || name === '#all' || others.length > 0) return undefined;
  return components.modeFor(where.modes.get(name)!);
}

function resultOf(children: readonly Construct[], element: XslElement, scope: Scope): Body {
  const type = element.sequenceType('as');
  const role = { code: 'XTTE0505', what: 'The result of the template' };
  if (atomizesTo(type))
    return writtenValue(converted(lowerValue(children, scope, true), type, role, scope), scope).body;
  const written = lowerBody(children, scope);
  // What is sure to have the declared type is written straight through.
  if (type === undefined || isSubtype(written.type, type)) return written.body;
  const { item } = type;
  const isShownByEvents = item.type === 'item' || (item.type === 'node' && !item.annotation && !item.element);
  if (isShownByEvents && !scope.components.program.plain)
    return [{ type: 'checked', source: element.source, as: type, body: written.body }];
  return writtenValue(converted(collected(written, scope), type, role, scope), scope).body;
}

export function defineTemplate(template: Template, element: XslElement, components: Components): void {
  const [focus, checks] = focusOf(template, element);
  const mode = soleMode(element, components);
  let scope: Scope = { ...components.scopeOf(template, element, element), focus, current: focus, state: {}, mode };
  const start: Instruction[] = [...checks];
  const params: Binding[] = [];
  for (const param of childrenNamed(element, 'param')) {
    const key = param.key('name')!;
    let passed;
    if (param.flag('tunnel')) {
      const [declaration, name] = declare(
        'tunnelled',
        param.source,
        invoke('tunnelValue', 'item', [stateOf('tunnel', scope), key]),
      );
      start.push(declaration);
      passed = name;
    } else {
      params.push({ ...newBinding(param.text('name')!, param.source, 'item'), key });
      passed = read(params.at(-1)!);
    }
    const [body, inner] = declareParameter(param, passed, scope);
    start.push(...body);
    scope = inner;
  }
  template.params = params;
  template.body = [...start, ...resultOf(contentOf(element), element, scope)];
}

export function defineAttributeSet(template: Template, { elements }: AttributeSet, components: Components): void {
  const focus = unknownFocus(template.focus);
  template.body = elements.flatMap((element) => {
    const scope = at(
      { ...components.scopeOf(template, element, element), focus, current: focus, state: {}, mode: undefined },
      element,
    );
    return [...useAttributeSets(element.keys('use-attribute-sets'), scope), ...lowerBody(element.children, scope).body];
  });
}
