import type { W3cCode } from '../../../../types/raise.js';
import type { Construct, XslElement } from '../../../checked/constructs.js';
import { effect, invoke, RENDER } from '../../../ir/build-sequences.js';
import { lowerEvaluate } from '../components/evaluate.js';
import { lowerExpression } from '../expressions/index.js';
import { mapOfEntries, mapValue } from '../expressions/structures.js';
import type { Scope } from '../scope.js';
import { toItems } from '../values/forms.js';
import { raising, type Typed } from '../values/typed.js';
import { lowerApplyTemplates, lowerCallTemplate, lowerNextRule } from './calls.js';
import { populatedItems } from './conditional-content.js';
import { lowerBody, lowerValue, selectOrContent } from './constructors.js';
import { lowerChoice, lowerForEach, lowerSequence } from './control.js';
import { lowerTry } from './try.js';
import { lowerCopy, lowerCopyOf } from './copies.js';
import { lowerAssert, lowerMessage, lowerResultDocument } from './effects.js';
import { lowerAnalyzeString, lowerForEachGroup } from './grouping.js';
import { lowerMerge, lowerSourceDocument } from './merge.js';
import { lowerBreak, lowerIterate, lowerNextIteration } from './iterate.js';
import * as nodes from './nodes.js';
import { performSort } from './sort.js';
import { lowerText } from './text.js';
import { givenValue } from './variables.js';
import { silent, type Written, writtenValue } from './written.js';

type AsValue = (element: XslElement, scope: Scope, atomizes: boolean) => Typed;
type AsWritten = (element: XslElement, scope: Scope) => Written;

/** The instructions that compute a value. Each entry is a closure, since this file and theirs import each other. */
export const VALUE_INSTRUCTIONS: Readonly<Record<string, AsValue>> = {
  sequence: (element, scope, atomizes) => selectOrContent(element, scope, atomizes),
  'perform-sort': (element, scope) => performSort(element, scope),
  'where-populated': (element, scope) => populatedItems(element, scope),
  evaluate: (element, scope) => lowerEvaluate(element, scope),
  map: ({ children }, scope) =>
    mapValue(invoke('mergeEntries', 'item', [RENDER, toItems(lowerValue(children, scope))])),
  'map-entry': (element, scope) =>
    mapOfEntries([[lowerExpression(element.expression('key')!, scope), selectOrContent(element, scope)]], scope),
  'func:result': (element, scope) => givenValue(element, scope),
};

let writing: Readonly<Record<string, AsWritten>> | undefined;

/** The instructions that write their result. */
function writingInstructions(): Readonly<Record<string, AsWritten>> {
  return (writing ??= {
    'analyze-string': lowerAnalyzeString,
    'apply-imports': lowerNextRule,
    'apply-templates': lowerApplyTemplates,
    assert: lowerAssert,
    attribute: nodes.lowerAttribute,
    break: lowerBreak,
    'call-template': lowerCallTemplate,
    choose: lowerChoice,
    comment: nodes.lowerComment,
    copy: lowerCopy,
    'copy-of': lowerCopyOf,
    document: nodes.lowerDocument,
    element: nodes.lowerElement,
    'exsl:document': lowerResultDocument,
    'for-each': lowerForEach,
    'for-each-group': lowerForEachGroup,
    fork: ({ children }, scope) => lowerBody(children, scope),
    if: lowerChoice,
    iterate: lowerIterate,
    merge: lowerMerge,
    message: lowerMessage,
    namespace: nodes.lowerNamespace,
    'next-iteration': lowerNextIteration,
    'next-match': lowerNextRule,
    number: lowerText,
    'processing-instruction': nodes.lowerProcessingInstruction,
    'result-document': lowerResultDocument,
    sequence: lowerSequence,
    'source-document': lowerSourceDocument,
    try: lowerTry,
    'value-of': lowerText,
    'view:attribute': nodes.lowerAttribute,
  });
}

export function lowerInstruction(construct: Construct, scope: Scope): Written {
  scope.components.program.size++;
  switch (construct.type) {
    case 'text':
      return lowerText(construct, scope);
    case 'literal-element':
      return nodes.lowerLiteralElement(construct, scope);
    case 'error':
      return silent([effect(construct.source, raising(construct.code as W3cCode, construct.reason).ir)]);
    case 'xsl': {
      const write = writingInstructions()[construct.name];
      return write
        ? write(construct, scope)
        : writtenValue(VALUE_INSTRUCTIONS[construct.name](construct, scope, false), scope);
    }
  }
}
