// The instructions whose work is no part of their result: messages, assertions and result documents.
import type { XslElement } from '../../../checked/constructs.js';
import {
  attempt,
  dataOf,
  declare,
  effect,
  invoke,
  list,
  newBinding,
  read,
  RENDER,
  scopeConstant,
  when,
} from '../../../ir/build-sequences.js';
import { IMPURE } from '../../../ir/expression.js';
import type { Instruction } from '../../../ir/instruction.js';
import { staticContext } from '../expressions/focus.js';
import { certain } from '../expressions/function-items.js';
import { lowerExpression } from '../expressions/index.js';
import { heldOutput } from '../components/held-files.js';
import type { Scope } from '../scope.js';
import { sequenceOf } from '../values/combine.js';
import { toItems } from '../values/forms.js';
import { not, truthOf } from '../values/truth.js';
import { stateOf } from './calls.js';
import { lowerBody, lowerValue } from './constructors.js';
import { optionalText } from './text.js';
import { silent, type Written } from './written.js';
import { parameterNames } from '../../../../runtime/v3/write/settings.js';

function message(element: XslElement, scope: Scope, terminates: string | undefined, code: string): Instruction {
  const select = element.expression('select');
  const content = sequenceOf([
    ...(select ? [lowerExpression(select, scope)] : []),
    lowerValue(element.children, scope),
  ]);
  const error = newBinding('error', scope.source, 'item');
  // An error in a message must not end the transformation (XSLT 3.0 §23.1).
  const items = attempt(toItems(content), error, invoke('failedMessage', 'items', [read(error)]), 'items');
  const terminate = terminates ?? optionalText(element, 'terminate', scope);
  const args = [
    RENDER,
    items,
    terminate,
    optionalText(element, 'error-code', scope),
    scopeConstant(scope.surroundings.namespaces),
    code,
  ];
  return effect(scope.source, invoke('sendMessage', 'item', args, IMPURE));
}

export const lowerMessage = (element: XslElement, scope: Scope): Written =>
  silent([message(element, scope, undefined, 'XTMM9000')]);

export function lowerAssert(element: XslElement, scope: Scope): Written {
  const { source } = element;
  const holds = attempt(
    truthOf(lowerExpression(element.expression('test')!, scope)),
    newBinding('error', source, 'item'),
    invoke('failedMatch', 'boolean', []),
    'boolean',
  );
  return silent([when(source, not(holds), [message(element, scope, 'yes', 'XTMM9001')])]);
}

const PARAMETER_NAMES = [...parameterNames(), 'output-version', 'parameter-document', 'use-character-maps'];

/** `xsl:result-document`, and EXSLT's `exsl:document`. */
export function lowerResultDocument(element: XslElement, scope: Scope): Written {
  const { source, surroundings } = element;
  const names = PARAMETER_NAMES.filter(
    (name) => element.text(name) !== undefined && (name !== 'version' || element.name !== 'result-document'),
  );
  const given = names.map((name) =>
    list([name, name === 'use-character-maps' ? element.keys(name)!.join(' ') : optionalText(element, name, scope)]),
  );
  const { outputs, characterMaps } = surroundings.package;
  const formats = [...outputs].map(([key, each]) => [key, heldOutput(each, source, scope.components.settings.holder)]);
  const declared = dataOf({ outputs: Object.fromEntries(formats), characterMaps: Object.fromEntries(characterMaps) });
  const [href, format] = ['href', 'format'].map((name) => optionalText(element, name, scope));
  const args = [RENDER, stateOf('output', scope), href, format, list(given), declared, staticContext(scope)];
  const [open, document] = declare('document', source, invoke('openResultDocument', 'item', args, IMPURE));
  const inner = { ...scope, mergesText: false, state: { ...scope.state, output: document } };
  return silent([
    certain(open),
    {
      type: 'into',
      source,
      writer: invoke('writerOfDocument', 'item', [document]),
      isPage: true,
      body: lowerBody(element.children, inner).body,
    },
    effect(source, invoke('closeResultDocument', 'item', [document], IMPURE)),
  ]);
}
