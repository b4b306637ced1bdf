import type { XNode } from '../../../../../dom/x-node.js';
import { VIEW_ATTRIBUTE, XSLT } from '../../../../stylesheet-nodes.js';
import type { Body, Instruction } from '../../../ir/instruction.js';
import { checkLocalBinding } from '../bindings.js';
import type { Context } from '../context.js';
import { checkApplyImports, checkApplyTemplates, checkCallTemplate } from './calls.js';
import { checkChoose, checkForEach, checkIf } from './control.js';
import { checkDocument, checkMessage, checkResult } from './effects.js';
import * as nodes from './nodes.js';
import { checkRedirect, REDIRECT_NAMESPACES } from './redirect.js';
import { checkNumber, checkText, checkValueOf, NUMBER_FORMAT } from './text.js';

export const EXSL = 'http://exslt.org/common';
export const FUNC = 'http://exslt.org/functions';

export interface InstructionDefinition {
  readonly attributes: readonly string[];
  check(element: XNode, context: Context): Instruction | Body;
}

let table: Map<string, InstructionDefinition> | undefined;

/** Every instruction by its expanded name. It is made on first use, as the checks and the table import each other. */
export function instructionTable(): ReadonlyMap<string, InstructionDefinition> {
  if (table !== undefined) return table;
  table = new Map();
  const define = (name: string, check: InstructionDefinition['check'], attributes: string[] = [], uri = XSLT): void =>
    void table!.set(`{${uri}}${name}`, { check, attributes });

  define('apply-imports', checkApplyImports);
  define('apply-templates', checkApplyTemplates, ['select', 'mode']);
  define('attribute', nodes.checkAttribute, ['name', 'namespace']);
  define('call-template', checkCallTemplate, ['name']);
  define('choose', checkChoose);
  define('comment', nodes.checkComment);
  define('copy', nodes.checkCopy, ['use-attribute-sets']);
  define('copy-of', nodes.checkCopyOf, ['select']);
  define('element', nodes.checkComputedElement, ['name', 'namespace', 'use-attribute-sets']);
  define('fallback', () => []);
  define('for-each', checkForEach, ['select']);
  define('if', checkIf, ['test']);
  define('message', checkMessage, ['terminate']);
  define('number', checkNumber, ['level', 'count', 'from', 'value', ...NUMBER_FORMAT]);
  define('processing-instruction', nodes.checkProcessingInstruction, ['name']);
  define('text', checkText, ['disable-output-escaping']);
  define('value-of', checkValueOf, ['select', 'disable-output-escaping']);
  define('variable', (source, context) => ({ type: 'variable', source, binding: checkLocalBinding(source, context) }));
  // From the draft of XSLT 1.1, which libxslt follows.
  define('document', checkDocument, ['href']);
  define('document', checkDocument, ['href'], EXSL);
  define('result', checkResult, ['select'], FUNC);
  table.set(VIEW_ATTRIBUTE, { check: nodes.checkHtmlAttribute, attributes: ['name', 'select'] });
  for (const uri of REDIRECT_NAMESPACES) {
    for (const name of ['write', 'open', 'close']) define(name, checkRedirect, ['file', 'select', 'append'], uri);
  }
  return table;
}
