import type { Syntax3 } from './syntax3.js';

const NONE: readonly Syntax3[] = [];

/** The expressions directly inside one, in the order in which they are written. */
export function operandsOf(syntax: Syntax3): readonly Syntax3[] {
  switch (syntax.type) {
    case 'string':
    case 'integer':
    case 'decimal':
    case 'double':
    case 'context':
    case 'root':
    case 'variable':
    case 'function-reference':
      return NONE;
    case 'sequence':
      return syntax.items;
    case 'binary':
    case 'path':
      return [syntax.left, syntax.right];
    case 'unary':
    case 'instance-of':
    case 'treat':
    case 'cast':
    case 'castable':
      return [syntax.operand];
    case 'step':
      return syntax.predicates;
    case 'filter':
      return [syntax.base, syntax.predicate];
    case 'for':
    case 'let':
    case 'some':
    case 'every':
      return [syntax.value, syntax.body];
    case 'if':
      return [syntax.test, syntax.then, syntax.otherwise];
    case 'call':
      return syntax.args.filter((arg) => arg !== undefined);
    case 'dynamic-call':
      return [syntax.base, ...syntax.args.filter((arg) => arg !== undefined)];
    case 'inline-function':
      return [syntax.body];
    case 'map':
      return syntax.entries.flat();
    case 'square-array':
      return syntax.members;
    case 'curly-array':
      return [syntax.content];
    case 'lookup':
      return syntax.key === undefined ? [syntax.base] : [syntax.base, syntax.key];
  }
}
