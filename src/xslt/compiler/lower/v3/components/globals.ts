// Top-level variables and parameters (XSLT 3.0 §9.5).
import type { Sequence } from '../../../../runtime/xdm/items.js';
import { XSLT } from '../../../../stylesheet-nodes.js';
import { ANY_ITEM, ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import type { XslElement } from '../../../checked/constructs.js';
import type { Component } from '../../../checked/package.js';
import { literal } from '../../../ir/build.js';
import { dataOf, declare, invoke, RENDER, withFocus } from '../../../ir/build-sequences.js';
import { type Expression, typeOf } from '../../../ir/expression.js';
import { abstractValue } from '../instructions/calls.js';
import { boundValue, parameterValue, titleOf } from '../instructions/variables.js';
import { noFocus, type Scope, unknownFocus } from '../scope.js';
import { after } from '../values/combine.js';
import { toItem, toItems } from '../values/forms.js';
import { isSingle, type Typed } from '../values/typed.js';
import type { Components } from './components.js';
import { setResult } from './routines.js';
import { staticValue } from './static-values.js';

interface Global {
  /** Set once its value has been lowered. */
  value?: Typed;
  /** How it is read from inside its own value, where its type is not known yet. */
  early?: Typed;
  read(type: Typed): Typed;
}

function valueOf(element: XslElement, scope: Scope): Typed {
  if (element.name !== 'param') return boundValue(element, scope);
  const type = element.sequenceType('as');
  const local = element.key('name')!.replace(/^.*\}/, '');
  const [ask, passed] = declare(
    'passed',
    element.source,
    invoke('passedValue', 'item', [RENDER, element.key('name'), local, type && dataOf(type)]),
  );
  return after([ask], parameterValue(element, passed, 'XTDE0050', scope));
}

/** Lowers the value at once, since its type is that of the references. */
function globalFor({ element, staticValue: known }: Component, components: Components): Global {
  let isNew = false;
  const routine = components.for(element, () => {
    isNew = true;
    return components.newTemplate(
      'routine',
      `${element.name === 'param' ? 'parameter' : 'variable'} ${titleOf(element)}`,
      element.source,
    );
  });
  const global = components.for(routine, (): Global => {
    const slot = components.globalCount++;
    const name = element.text('name')!;
    return {
      read: ({ ir, form, type, bare }) => ({
        ir: { type: 'global', yields: typeOf(ir), uses: 0, slot, name, routine },
        form,
        type,
        bare,
      }),
    };
  });
  if (!isNew) return global;
  const focus = element.surroundings.package === components.top ? unknownFocus() : noFocus();
  const scope = { ...components.scopeOf(routine, element, element), focus, current: focus };
  let value = known === undefined ? valueOf(element, scope) : staticValue(known as Sequence, element, scope);
  if (global.early !== undefined) value = { ir: toItems(value), form: 'items', type: ANY_SEQUENCE };
  else if (value.form === 'nodes' && isSingle(value)) value = { ir: toItem(value), form: 'item', type: value.type };
  const one = literal(1);
  setResult(routine, withFocus(invoke('globalContextItem', 'item', [RENDER]), one, one, value.ir));
  global.value = value.ir.type === 'literal' ? value : global.read(value);
  return global;
}

export function readComponent(component: Component, scope: Scope): Typed {
  if (component.visibility === 'abstract') return abstractValue(component.element);
  const global = globalFor(component, scope.components);
  const anything: Expression = { type: 'sequence', yields: 'items', uses: 0, parts: [] };
  return (
    global.value ??
    (global.early ??= global.read({ ir: anything, form: 'items', type: { item: ANY_ITEM, occurs: '*' } }))
  );
}

export function readGlobal(key: string, scope: Scope): Typed {
  const { variables, originals } = scope.surroundings.package;
  return readComponent(
    key === `{${XSLT}}original` ? (originals.get(scope.declaration!) as Component) : variables.get(key)!,
    scope,
  );
}
