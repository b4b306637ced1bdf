// The instructions that invoke templates (XSLT 3.0 §6, §10).
import { XSLT } from '../../../../stylesheet-nodes.js';
import { ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import type { XslElement } from '../../../checked/constructs.js';
import type { AttributeSet, Component } from '../../../checked/package.js';
import { literal, step } from '../../../ir/build.js';
import { dataOf, declare, effect, invoke, list } from '../../../ir/build-sequences.js';
import { type Expression, IMPURE, LOCAL, POSITION, RULE, SIZE } from '../../../ir/expression.js';
import type { Argument, Body, Instruction } from '../../../ir/instruction.js';
import type { Template } from '../../../ir/program.js';
import type { StateField } from '../../../ir/sequence-forms.js';
import { nodeType } from '../../../infer/v3/sequence-types.js';
import { contextItem, contextNode } from '../expressions/focus.js';
import { certain } from '../expressions/function-items.js';
import { lowerExpression } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import { fromItems, toItems, toLoop } from '../values/forms.js';
import { raising, type Typed } from '../values/typed.js';
import { childrenNamed } from './constructors.js';
import { sortedItems } from './sort.js';
import { boundValue } from './variables.js';
import { silent, type Written } from './written.js';

const ORIGINAL = `{${XSLT}}original`;

/** A field of the render, as it is here. */
export function stateOf(field: StateField, { state, components }: Scope): Expression {
  // The output of a temporary value is made from that of the caller.
  if (state[field] === undefined || field === 'output') components.program.readState.add(field);
  if (state[field] !== undefined) return state[field];
  return { type: 'state', yields: 'item', uses: LOCAL, field };
}

/** Runs an instruction that invokes templates with the state of this place, and with the parameters of `element`. */
function invoking(
  element: XslElement | undefined,
  scope: Scope,
  given: Scope['state'],
  make: (args: Argument[]) => Instruction,
): Body {
  const { source } = scope;
  const start: Instruction[] = [];
  const args: Argument[] = [];
  const tunnelled: Argument[] = [];
  for (const param of element ? childrenNamed(element, 'with-param') : []) {
    let value = toItems(boundValue(param, scope));
    // Content may invoke templates too, which must not see the state that is set for this call.
    if (value.uses & IMPURE) {
      const [declaration, name] = declare(param.text('name')!, param.source, value);
      start.push(certain(declaration));
      value = name;
    }
    (param.flag('tunnel') ? tunnelled : args).push({ key: param.key('name')!, value });
  }
  const state = { ...scope.state, ...given };
  if (tunnelled.length > 0) {
    const keys = dataOf(tunnelled.map(({ key }) => key));
    state.tunnel = invoke('withTunnel', 'item', [
      stateOf('tunnel', scope),
      keys,
      list(tunnelled.map(({ value }) => value)),
    ]);
  }
  scope.owner.nests = true;
  let call = make(args);
  for (const [field, value] of Object.entries(state))
    call = { type: 'with', source, field: field as StateField, value, body: [call] };
  return [...start, call];
}

export function passedToRules(args: Argument[], { components: { program } }: Scope): Argument[] {
  for (const { key } of args) if (!program.applied.has(key)) program.applied.set(key, program.applied.size);
  return args;
}

function defaultSelection(scope: Scope): Typed {
  return {
    ir: step(contextNode(scope, 'XTTE0510').ir, 'child', { type: 'node' }),
    form: 'nodes',
    type: nodeType(undefined, '*'),
  };
}

export function lowerApplyTemplates(element: XslElement, scope: Scope): Written {
  const { components, source, surroundings } = scope;
  const syntax = element.expression('select');
  const select = toLoop(sortedItems(syntax ? lowerExpression(syntax, scope) : defaultSelection(scope), element, scope));
  const name = element.key('mode') ?? surroundings.defaultMode;
  const mode =
    name === '#current'
      ? (scope.mode ?? components.currentMode())
      : components.modeFor(surroundings.package.modes.get(name)!);
  const isSet = name === '#current' || (mode === scope.mode && scope.state.mode === undefined);
  const state = isSet ? {} : { mode: literal(mode.number!) };
  const body = invoking(element, scope, state, (args) => ({
    type: 'apply-templates',
    source,
    select,
    sorts: [],
    mode,
    args: passedToRules(args, scope),
  }));
  return { body, type: ANY_SEQUENCE };
}

export function callOfTemplate(template: Template, element: XslElement | undefined, scope: Scope): Body {
  scope.focus.use.shared.push(template.focus);
  const call = invoking(element, scope, {}, (args) => ({
    type: 'call-template',
    source: scope.source,
    template,
    args,
  }));
  return scope.focus.item === undefined ? [{ type: 'unfocused', source: scope.source, body: call }] : call;
}

/** It claims the declared type, so that no conversion of it fails first. */
export function abstractValue(element: XslElement): Typed {
  const { ir } = raising(
    'XTDE3052',
    `xsl:${element.name} "${element.text('name')}" is abstract, and nothing overrides it`,
  );
  return fromItems(ir, element.sequenceType('as') ?? ANY_SEQUENCE);
}

function abstractUse(element: XslElement, { source }: Scope): Instruction {
  return effect(source, abstractValue(element).ir);
}

export function lowerCallTemplate(element: XslElement, scope: Scope): Written {
  const { templates, originals } = scope.surroundings.package;
  const key = element.key('name')!;
  const component = key === ORIGINAL ? (originals.get(scope.declaration!) as Component) : templates.get(key)!;
  if (component.visibility === 'abstract') return silent([abstractUse(component.element, scope)]);
  const body = callOfTemplate(scope.components.templateFor(component.element), element, scope);
  return { body, type: component.element.sequenceType('as') ?? ANY_SEQUENCE };
}

export function lowerNextRule(element: XslElement, scope: Scope): Written {
  const { source, focus } = scope;
  if (focus.item === undefined) return silent([effect(source, contextItem(scope, 'XTDE0560').ir)]);
  focus.use.uses |= RULE | POSITION | SIZE;
  const onlyImports = element.name === 'apply-imports';
  return {
    body: invoking(element, scope, {}, (args) => ({
      type: 'next-rule',
      source,
      onlyImports,
      args: passedToRules(args, scope),
    })),
    type: ANY_SEQUENCE,
  };
}

export function useAttributeSets(keys: readonly string[] | undefined, scope: Scope): Body {
  const { attributeSets, originals } = scope.surroundings.package;
  return (keys ?? []).flatMap((key) => {
    const set = key === ORIGINAL ? (originals.get(scope.declaration!) as AttributeSet) : attributeSets.get(key)!;
    return set.visibility === 'abstract'
      ? [abstractUse(set.elements[0], scope)]
      : callOfTemplate(scope.components.attributeSetFor(set), undefined, scope);
  });
}
