// The entry points of a stylesheet (XSLT 3.0 §2.3).
import { ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import type { Surroundings, XslElement } from '../../../checked/constructs.js';
import type { CheckedMode, CheckedStylesheet, Component } from '../../../checked/package.js';
import { binary, literal } from '../../../ir/build.js';
import { dataOf, declare, effect, invoke, isDefined, RENDER, when } from '../../../ir/build-sequences.js';
import { type Expression, IMPURE } from '../../../ir/expression.js';
import type { Argument, Body, Branch, Instruction } from '../../../ir/instruction.js';
import type { Template } from '../../../ir/program.js';
import { callOfTemplate, passedToRules } from '../instructions/calls.js';
import { childrenNamed } from '../instructions/constructors.js';
import { send } from '../instructions/written.js';
import { type Scope, unknownFocus } from '../scope.js';
import { fromItems, toItems } from '../values/forms.js';
import type { Components } from './components.js';
import { callFunction, signatureOfDeclared } from './functions.js';
import { readComponent } from './globals.js';

export const isOpen = ({ visibility }: Component): boolean => visibility === 'public' || visibility === 'final';

/** A template of its own, so that a large stylesheet compiles it only if it is used. */
function apart(title: string, scope: Scope, fill: (inner: Scope) => Body): Body {
  const owner = scope.components.newTemplate('built-in', title, scope.source);
  const focus = unknownFocus(owner.focus);
  owner.body = fill({ ...scope, owner, focus, current: focus });
  return callOfTemplate(owner, undefined, scope);
}

function byName<Thing>(
  name: Expression,
  things: Iterable<[string, Thing]>,
  missing: Expression,
  { source }: Scope,
  run: (thing: Thing) => Body,
): Body {
  const [declaration, key] = declare('name', source, name);
  const branches: Branch[] = [...things].map(([each, thing]) => ({
    source,
    test: binary('=', key, literal(each)),
    body: run(thing),
  }));
  const refusal = [effect(source, missing)];
  return branches.length === 0
    ? refusal
    : [declaration, { type: 'choose', source, branches: [...branches, { source, test: undefined, body: refusal }] }];
}

const entryPart = (part: 'template' | 'mode' | 'function'): Expression => invoke('entryName', 'string', [RENDER, part]);
const refuseEntry = (part: string, code: string): Expression =>
  invoke('refuseEntry', 'item', [RENDER, part, code], IMPURE);

/** What the caller gives for the parameters of these templates. Tunnel parameters go their own way. */
function initialArguments(templates: readonly XslElement[]): Argument[] {
  const params = templates.flatMap((template) => childrenNamed(template, 'param'));
  const keys = new Set(params.filter((param) => !param.flag('tunnel')).map((param) => param.key('name')!));
  return [...keys].map((key) => ({ key, value: invoke('initialParameter', 'item', [RENDER, key]) }));
}

function startInMode(checked: CheckedMode, scope: Scope, takesParams: boolean): Body {
  const { components, source, surroundings } = scope;
  const mode = components.modeFor(checked);
  const accumulators = surroundings.package.accumulators.size > 0 ? dataOf(checked.accumulators) : undefined;
  const select = invoke('initialSelection', 'items', [RENDER, accumulators], IMPURE);
  const args = takesParams ? passedToRules(initialArguments(checked.rules.map(({ element }) => element)), scope) : [];
  const apply: Instruction = { type: 'apply-templates', source, select, sorts: [], mode, args };
  scope.owner.nests = true;
  return [{ type: 'with', source, field: 'mode', value: literal(mode.number!), body: [apply] }];
}

function startAtTemplate({ element }: Component, scope: Scope): Body {
  const template = scope.components.templateFor(element);
  const args = initialArguments([element]);
  scope.owner.nests = true;
  return [{ type: 'call-template', source: scope.source, template, args }];
}

function startAtFunction(component: Component, scope: Scope): Body {
  const args = signatureOfDeclared(component.element).params.map((type, i) =>
    fromItems(invoke('initialArgument', 'items', [RENDER, i, dataOf(type)]), ANY_SEQUENCE),
  );
  return [send('writeItems', [toItems(callFunction(component, args, scope))], scope, true)];
}

function checksBefore({ top, globalContextItem }: CheckedStylesheet, scope: Scope): Body {
  const required = [...top.variables.values()].filter(
    ({ element, staticValue }) => element.name === 'param' && element.flag('required') && staticValue === undefined,
  );
  const checks = required.map((param) => effect(param.element.source, readComponent(param, scope).ir));
  if (globalContextItem === undefined) return checks;
  const [use, type] = [globalContextItem.text('use'), globalContextItem.sequenceType('as')];
  const check = invoke('checkGlobalContextItem', 'item', [RENDER, use, type && dataOf(type.item)], IMPURE);
  return [effect(globalContextItem.source, check), ...checks];
}

/** The template that a render begins with. Its context item is the global one. */
export function lowerEntry(stylesheet: CheckedStylesheet, components: Components, takesParams = false): Template {
  const { source, top, defaultMode } = stylesheet;
  const start = components.newTemplate('built-in', 'the start of the transformation', source);
  const focus = unknownFocus(start.focus);
  const scope = {
    ...components.scopeOf(start, { source, surroundings: { package: top } as Surroundings }),
    focus,
    current: focus,
    state: {},
  };
  const isChosen = (part: 'template' | 'mode' | 'function'): Expression =>
    isDefined({ ...entryPart(part), yields: 'item' } as Expression);
  const isPackage = source.qname().local === 'package';
  const templates = [...top.templates].filter(([, each]) => !isPackage || isOpen(each));
  const functions = [...top.functions].filter(([, each]) => isOpen(each));
  const modes = [...top.modes].filter(([, mode]) => mode.canStart);
  const otherwise = apart('the choice of a start', scope, (inner) => {
    const branches: Branch[] = [
      {
        source,
        test: isChosen('function'),
        body: byName(entryPart('function'), functions, refuseEntry('function', 'XTDE0041'), inner, (each) =>
          startAtFunction(each, inner),
        ),
      },
      {
        source,
        test: isChosen('template'),
        body: byName(entryPart('template'), templates, refuseEntry('template', 'XTDE0040'), inner, (each) =>
          startAtTemplate(each, inner),
        ),
      },
      {
        source,
        test: undefined,
        body: byName(entryPart('mode'), modes, refuseEntry('mode', 'XTDE0045'), inner, (each) =>
          startInMode(each, inner, takesParams),
        ),
      },
    ];
    return [{ type: 'choose', source, branches }];
  });
  const { named, startModes } = components.program;
  for (const [name, { element }] of templates) named.set(name, components.templateFor(element));
  for (const [name, mode] of modes) startModes.set(name, components.modeFor(mode));
  startModes.set('#default', components.modeFor(top.modes.get(defaultMode)!));
  const usual = startInMode(top.modes.get(defaultMode)!, scope, takesParams);
  const unnamed = literal(components.modeFor(top.modes.get('')!).number!);
  const elsewhere: Instruction = { type: 'with', source, field: 'mode', value: unnamed, body: otherwise };
  start.body = [
    ...checksBefore(stylesheet, scope),
    when(source, invoke('startsAsUsual', 'boolean', [RENDER]), usual, [elsewhere]),
  ];
  return start;
}
