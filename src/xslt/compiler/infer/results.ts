import { childrenOfInstruction } from '../ir/children.js';
import { type Expression, literalText, typeOf } from '../ir/expression.js';
import type { Body, Instruction } from '../ir/instruction.js';
import type { Mode, Template } from '../ir/program.js';
import { isSequenceForm } from '../ir/sequence-forms.js';

/** Whether all that a body can make is text, and escaped as usual. */
export function makesOnlyText(body: Body): boolean {
  return body.every((instruction) => {
    if (instruction.type === 'choose') return instruction.branches.every((branch) => makesOnlyText(branch.body));
    if (instruction.type === 'for-each') return makesOnlyText(instruction.body);
    if (instruction.type === 'text') return !instruction.unescaped;
    return instruction.type === 'variable' || instruction.type === 'message';
  });
}

/** Whether an instruction is sure to add a child to the element that it stands in. */
export function makesChild(instruction: Instruction): boolean {
  if (instruction.type === 'text') return !!literalText(instruction.value);
  return instruction.type === 'element' ? !('text' in instruction.name) : instruction.type === 'comment';
}

/** Whether a body may send a message or write a document, other than by calling a template or through a value. */
export function hasEffect(body: Body): boolean {
  return body.some(
    (each) =>
      each.type === 'message' || each.type === 'document' || hasEffect(childrenOfInstruction(each).instructions),
  );
}

/** Whether an expression can select an attribute or a namespace node, given whether the current node can be one. */
export function maySelectAttribute(expression: Expression, current: boolean): boolean {
  if (isSequenceForm(expression)) return expression.type === 'focus-item' ? current : expression.type !== 'range';
  switch (expression.type) {
    case 'context':
    case 'current':
      return current;
    case 'root':
      return false;
    case 'step':
      if (expression.axis === 'attribute' || expression.axis === 'namespace') return true;
      return (
        expression.axis.endsWith('self') &&
        expression.test.type === 'node' &&
        maySelectAttribute(expression.base, current)
      );
    case 'filter':
      return maySelectAttribute(expression.base, current);
    case 'binary':
      return (
        expression.operator === '|' &&
        [expression.left, expression.right].some((side) => maySelectAttribute(side, current))
      );
    case 'variable':
    case 'call':
    case 'failure':
      return typeOf(expression) === 'node-set' || typeOf(expression) === 'any';
    case 'literal':
    case 'negate':
    case 'concat':
    case 'numbering':
    case 'content':
      return false;
  }
}

type Target = Template | Mode;

/** The built-in template of XSLT 1.0 copies no attribute, and leads only to the same mode. */
function targetsOf({ rules, number, builtIn, choices }: Mode): readonly Target[] {
  return choices ?? [...rules.map(({ template }) => template), ...(number === undefined ? [] : [builtIn])];
}

/** Finds out whether instructions can add an attribute or a namespace node to the element that they stand in. */
export class AttributeAnalysis {
  /** The answers for a current node that is no attribute, and for one that may be. */
  private readonly known = [new Map<Target, boolean>(), new Map<Target, boolean>()];

  mayAddAttribute(body: Body, onAttribute: boolean): boolean {
    const seen = [new Set<Target>(), new Set<Target>()];
    const pending: [Target, boolean][] = [];
    const reaches = (target: Target, current: boolean): boolean => {
      const known = this.known[+current].get(target);
      if (known === undefined && !seen[+current].has(target)) {
        seen[+current].add(target);
        pending.push([target, current]);
      }
      return known === true;
    };
    if (addsAttribute(body, onAttribute, reaches)) return true;
    for (const [target, current] of pending) {
      const found =
        'rules' in target
          ? targetsOf(target).some((each) => reaches(each, current))
          : addsAttribute(target.body, current, reaches);
      if (found) {
        this.known[+current].set(target, true);
        return true;
      }
    }
    for (const [target, current] of pending) this.known[+current].set(target, false);
    return false;
  }
}

function addsAttribute(body: Body, current: boolean, reaches: (target: Target, current: boolean) => boolean): boolean {
  const adds = (instruction: Instruction): boolean => {
    switch (instruction.type) {
      case 'attribute':
      case 'apply-imports':
      case 'next-rule':
        return true;
      case 'copy':
        // The copy of a root makes no element, so its content lands here.
        return current || addsAttribute(instruction.body.filter(isNotOnOwnAttributes), false, reaches);
      case 'copy-of':
        return maySelectAttribute(instruction.select, current);
      case 'choose':
        return instruction.branches.some((branch) => addsAttribute(branch.body, current, reaches));
      case 'for-each':
        return addsAttribute(instruction.body, maySelectAttribute(instruction.select, current), reaches);
      case 'apply-templates':
        return reaches(instruction.mode, maySelectAttribute(instruction.select, current));
      case 'call-template':
        return reaches(instruction.template, current);
      case 'send':
        return instruction.mayAddAttribute === 'if-context-is' ? current : instruction.mayAddAttribute;
      case 'with':
      case 'checked':
      case 'unfocused':
        return addsAttribute(instruction.body, current, reaches);
      case 'effect':
      case 'place':
      case 'assign':
      case 'into':
      case 'text':
      case 'element':
      case 'comment':
      case 'processing-instruction':
      case 'variable':
      case 'message':
      case 'document':
      case 'result':
        return false;
    }
  };
  for (const instruction of body) {
    if (makesChild(instruction)) return false;
    if (adds(instruction)) return true;
  }
  return false;
}

/** A root has no attributes, so `<xsl:copy-of select="@*"/>` does nothing there. */
function isNotOnOwnAttributes(instruction: Instruction): boolean {
  if (!('select' in instruction)) return true;
  const { select } = instruction;
  return !(select.type === 'step' && select.axis === 'attribute' && select.base.type === 'context');
}
