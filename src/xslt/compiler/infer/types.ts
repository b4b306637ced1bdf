import type { Expression, ValueType } from '../ir/expression.js';
import type { Binding, Program, Template } from '../ir/program.js';

/** Gives a parameter the type that all its callers agree on, so that recursion on numbers and strings has no tests. */
export function inferTypes(program: Program): void {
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

  for (const binding of program.untyped) flow(binding.value, binding);
  for (const template of program.templates) {
    for (const param of template.params) {
      if (hasUnseenCallers(template, param, program)) widen(param, 'any');
      else {
        if (template.rank !== undefined || template.calls.length === 0) flow(param.value, param);
        for (const args of template.calls) flow((args.find(({ key }) => key === param.key) ?? param).value, param);
      }
    }
  }
  for (let binding = changed.pop(); binding !== undefined; binding = changed.pop()) {
    for (const dependent of dependents.get(binding) ?? []) widen(dependent, binding.type);
  }
}

function hasUnseenCallers(template: Template, param: Binding, program: Program): boolean {
  return (
    program.plain || template.kind === 'function' || (template.rank !== undefined && program.applied.has(param.key))
  );
}
