import { xsltName } from '../../../stylesheet-nodes.js';
import type { Callee } from '../../ir/callee.js';
import { IMPURE, NODE, POSITION, SIZE } from '../../ir/expression.js';
import type { Template } from '../../ir/program.js';

/** A function of the `functions` option. Whether there is one is known only at run time. */
export function extensionFunction(uri: string, local: string, missing: () => string): Callee {
  return { kind: 'extension', uri, local, missing, params: [], variadic: true, returns: 'any', uses: IMPURE };
}

/** A `func:function`. Its body sees the focus of the call. */
export function stylesheetFunction(template: Template): Callee {
  return {
    kind: 'template',
    template,
    params: template.source.kids().flatMap((child) => (xsltName(child) === 'param' ? 'any' : [])),
    required: 0,
    returns: 'any',
    uses: NODE | POSITION | SIZE | IMPURE,
    nests: true,
  };
}
