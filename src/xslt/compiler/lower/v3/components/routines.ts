// A routine is a function of generated code that gives a value: `xsl:function`, and all that the runtime calls back.
import { fixed } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import type { Binding, Template } from '../../../ir/program.js';
import type { XslElement } from '../../../checked/constructs.js';
import type { Scope } from '../scope.js';
import type { Components } from './components.js';

export type Place = Pick<Scope, 'source' | 'surroundings'>;

export function setResult(routine: Template, value: Expression): void {
  routine.body = [{ type: 'result', source: routine.source, value }];
}

/** A routine whose value is lowered later. */
export function newRoutine(
  title: string,
  place: Place,
  params: readonly Binding[],
  components: Components,
  value: (scope: Scope) => Expression,
): Template {
  const routine = components.newTemplate('routine', title, place.source);
  routine.params = params;
  components.later(() =>
    setResult(routine, value(components.scopeOf(routine, place, 'name' in place ? (place as XslElement) : undefined))),
  );
  return routine;
}

export const routineValue = (routine: Template): Expression => fixed({ is: 'routine', routine });
