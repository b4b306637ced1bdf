import { reject } from '../../load/source.js';
import { childrenOfExpression } from '../../ir/children.js';
import type { Expression } from '../../ir/expression.js';
import type { Binding } from '../../ir/program.js';
import { isSequenceForm } from '../../ir/sequence-forms.js';

/** The parts that are evaluated whenever the expression is. */
function certainParts(expression: Expression): readonly Expression[] {
  if (isSequenceForm(expression)) return [];
  switch (expression.type) {
    case 'step':
    case 'filter':
      return [expression.base];
    case 'negate':
    case 'concat':
    case 'call':
      return childrenOfExpression(expression).expressions;
    case 'binary':
      return ['and', 'or'].includes(expression.operator) ? [expression.left] : [expression.left, expression.right];
    case 'content':
      return expression.body.flatMap((each) =>
        each.type === 'text' ? each.value : each.type === 'copy-of' ? each.select : [],
      );
    case 'numbering':
      return expression.value === undefined ? [] : [expression.value];
    case 'literal':
    case 'context':
    case 'root':
    case 'current':
    case 'variable':
    case 'failure':
      return [];
  }
}

/**
 * A top-level variable is computed only if it is read, so a circular definition (XSLT 1.0 §11.4) could go unnoticed.
 * One that depends on a condition or on a template is detected at run time.
 */
export function rejectCircles(globals: Iterable<Binding>): void {
  const states = new Map<Binding, 'open' | 'done'>();
  function visit(binding: Binding): void {
    if (states.get(binding) === 'open') {
      reject(binding.source, 'CIRCULAR_DEFINITION', `The value of $${binding.name} depends on itself`);
    }
    if (states.has(binding)) return;
    states.set(binding, 'open');
    follow(binding.value);
    states.set(binding, 'done');
  }
  function follow(expression: Expression): void {
    if (expression.type === 'variable') visit(expression.binding);
    else certainParts(expression).forEach(follow);
  }
  for (const binding of globals) visit(binding);
}
