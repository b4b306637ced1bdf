import { xsltName } from '../../stylesheet-nodes.js';
import { js, UNDEFINED } from '../emit/code.js';
import { calleeDepth } from '../emit/depth.js';
import { asAny } from '../emit/expressions/values.js';
import { callOf } from '../emit/units/templates.js';
import { IMPURE, NODE, POSITION, SIZE } from '../ir/expression.js';
import type { Template } from '../ir/program.js';
import type { Callee } from './callee.js';

/** A function of the `functions` option. Whether there is one is known only at run time. */
export function extensionFunction(uri: string, local: string, missing: () => string): Callee {
  return {
    params: [],
    variadic: true,
    returns: 'any',
    uses: IMPURE,
    emit({ args }, at) {
      const values = args.map((arg) => at.f.constant(asAny(arg, at), 'arg'));
      return at.f.constant(at.f.call('callExtension', js`c`, uri, local, js`[${values}]`, missing()), local);
    },
  };
}

/** A `func:function`. Its body sees the focus of the call. */
export function stylesheetFunction(template: Template): Callee {
  return {
    params: template.source.kids().flatMap((child) => (xsltName(child) === 'param' ? 'any' : [])),
    required: 0,
    returns: 'any',
    uses: NODE | POSITION | SIZE | IMPURE,
    nests: true,
    emit({ args }, at) {
      const { f } = at;
      const values = args.map((arg) => f.constant(asAny(arg, at), 'arg'));
      const call = callOf(template, { ...at, rule: undefined }, UNDEFINED, calleeDepth(f), values);
      return f.constant(f.deep && template.nests ? js`yield ${call}` : call, 'result');
    },
  };
}
