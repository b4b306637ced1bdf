// What of the output can be written at compile time.
import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import type { Prepared } from '../../../dom/write/output-settings.js';
import type { Body, Instruction } from '../ir/instruction.js';
import type { Program } from '../ir/program.js';

/** The method for which literal markup is written ahead, if any. */
export function preparedMethod({ output, hasHtmlElement, mayBeXhtml }: Program): Prepared | undefined {
  const { method = hasHtmlElement ? 'html' : mayBeXhtml ? 'xhtml' : 'xml' } = output;
  return method === 'text' ? undefined : method;
}

/** How many instructions at the start of a body write nothing but attributes whose names need no new prefix. */
export function countLeadingAttributes(body: Body, scope: NamespaceScope): number {
  const qualifies = (instruction: Instruction): boolean => {
    if (instruction.type === 'choose') return instruction.branches.every((branch) => branch.body.every(qualifies));
    if (instruction.type !== 'attribute') return instruction.type === 'variable';
    const { name } = instruction;
    return !('text' in name) && (name.uri === '' || (name.prefix !== '' && scope.lookup(name.prefix) === name.uri));
  };
  const end = body.findIndex((instruction) => !qualifies(instruction));
  return end < 0 ? body.length : end;
}
