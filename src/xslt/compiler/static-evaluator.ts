import type { XNode } from '../../dom/x-node.js';
import { Budget } from '../../errors/budget.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import { fromJavaScript, typeToConvertTo } from '../runtime/v3/javascript/from-javascript.js';
import { Render3 } from '../runtime/v3/render.js';
import type { Sequence } from '../runtime/xdm/items.js';
import { convertTo } from '../runtime/xdm/convert.js';
import { placeOf } from '../stylesheet-nodes.js';
import type { Linker } from './emit/linker.js';
import { loaderOf } from './emit/sequences/fixed.js';
import type { CompileHost } from './load/v3/host.js';
import type { ExpressionPlace, StaticEvaluator, StaticValues } from './load/v3/static-evaluator.js';
import type { Components } from './lower/v3/components/components.js';
import { compileRoutine } from './lower/v3/components/dynamic.js';
import { lowerExpression, lowerValueTemplate } from './lower/v3/expressions/index.js';
import { noFocus, type Scope } from './lower/v3/scope.js';
import { converted } from './lower/v3/values/convert.js';
import { truthOf } from './lower/v3/values/truth.js';
import { booleanValue, stringValue, type Typed } from './lower/v3/values/typed.js';

/** Runs the expressions that are needed while a stylesheet loads, through the same phases as all others. */
export function staticEvaluator(
  source: XNode,
  host: CompileHost,
  open: (source: XNode) => { components: Components; linker: Linker },
): StaticEvaluator {
  let made: { components: Components; linker: Linker; c: Render3 } | undefined;

  function machinery(): NonNullable<typeof made> {
    if (made !== undefined) return made;
    const { components, linker } = open(source);
    const { environment, budget = new Budget(environment.limits) } = host;
    if (host.budget === undefined) budget.startClock();
    const job = { source: undefined, template: undefined, mode: undefined, options: {}, budget, environment };
    const compiled = {
      output: {},
      spaceRules: [],
      principal: source.rootNode(),
      start() {},
      place: (at: number) => placeOf(components.program.places[at]),
    };
    return (made = { components, linker, c: new Render3(compiled, job, undefined, {}) });
  }

  function run(place: ExpressionPlace, variables: StaticValues, lower: (scope: Scope) => Typed): Sequence {
    const { components, linker, c } = machinery();
    const routine = compileRoutine(
      'a static expression',
      place,
      [...variables.keys()],
      components,
      loaderOf(linker),
      (scope) => lower({ ...scope, focus: noFocus() }),
    );
    try {
      return routine(c, 0, undefined, 0, 0, ...variables.values());
    } catch (error) {
      throw error instanceof XsltViewError ? error.locate(placeOf(place.source)) : error;
    }
  }

  return {
    evaluate: (syntax, place, variables, as) =>
      run(place, variables, (scope) =>
        converted(lowerExpression(syntax, scope), as, { code: 'XTTE0570', what: 'The static value' }, scope),
      ),
    test: (syntax, place, variables) =>
      run(place, variables, (scope) => booleanValue(truthOf(lowerExpression(syntax, scope)))) as boolean,
    text: (template, place, variables) =>
      run(place, variables, (scope) => stringValue(lowerValueTemplate(template, scope))) as string,
    parameter(value, local, as) {
      const given = fromJavaScript(machinery().c, value, local, typeToConvertTo(value, as));
      return as === undefined ? given : convertTo(given, as, 'XTTE0590', `The static parameter $${local}`);
    },
  };
}
