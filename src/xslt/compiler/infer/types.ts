import type { Expression, ValueType } from '../ir/expression.js';
import type { Binding, Program, Template } from '../ir/program.js';

/** The variables and the parameters of templates. */
export function inferredBindings({ untyped, templates }: Program): Binding[] {
  return untyped.concat(templates.flatMap(({ params }) => params));
}

/**
 * Gives each of these bindings the type of its value, and a parameter the type that all its callers agree on, so that
 * recursion on numbers and strings has no tests.
 */
export function inferTypes(program: Program, bindings: readonly Binding[]): void {
  const open = new Set(bindings);
  const dependents = new Map<Binding, Binding[]>();
  const changed: Binding[] = [];

  function widen(binding: Binding, type: ValueType | undefined): void {
    if (type === undefined || type === binding.type || binding.type === 'any') return;
    binding.type = binding.type === undefined ? type : 'any';
    changed.push(binding);
  }

  function flow(value: Expression, binding: Binding): void {
    if (value.type !== 'variable') return widen(binding, value.yields);
    if (dependents.has(value.binding)) dependents.get(value.binding)!.push(binding);
    else dependents.set(value.binding, [binding]);
    widen(binding, value.binding.type);
  }

  for (const binding of bindings) if (!binding.isParameter) flow(binding.value, binding);
  for (const template of program.templates) {
    for (const param of template.params) {
      if (!open.has(param)) continue;
      if (hasUnseenCallers(template, param, program)) widen(param, 'any');
      else {
        if (program.isOpen || template.rank !== undefined || template.calls.length === 0) flow(param.value, param);
        for (const args of template.calls) flow((args.find(({ key }) => key === param.key) ?? param).value, param);
      }
    }
  }
  for (let binding = changed.pop(); binding !== undefined; binding = changed.pop()) {
    for (const dependent of dependents.get(binding) ?? []) widen(dependent, binding.type);
  }
}

function hasUnseenCallers(template: Template, param: Binding, program: Program): boolean {
  return template.kind === 'function' || (template.rank !== undefined && program.applied.has(param.key));
}
