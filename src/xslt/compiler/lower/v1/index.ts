// The rules of XSLT 1.0 that must wait until the types are known, or that the emitter should not have to know.
import { functionNames } from '../../check/v1/calls.js';
import { instructionTable } from '../../check/v1/instructions/index.js';
import { failure } from '../../ir/build.js';
import { type Binary, type Call, type Expression, typeOf } from '../../ir/expression.js';
import type { Program } from '../../ir/program.js';
import type { Rules } from '../../ir/rewrite.js';
import { javaNamesIn } from '../../library/v1/java.js';
import { fromSignature } from '../../library/v1/signature.js';

export function lowering(program: Program): Rules {
  return {
    expression(expression) {
      if (expression.type === 'call') return lowerCall(expression, program);
      return expression.type === 'binary' && expression.operator === '|' ? lowerUnion(expression) : expression;
    },
  };
}

function lowerCall(call: Call, program: Program): Expression {
  const { name, callee, args } = call;
  if (callee.kind === 'intrinsic' && (name === 'function-available' || name === 'element-available')) {
    const java = call.source
      .namespaces()
      .bindings()
      .flatMap(([, uri]) => javaNamesIn(uri));
    const available =
      name === 'function-available' ? [...functionNames(program), ...java] : [...instructionTable().keys()];
    return { ...call, callee: { ...callee, available } };
  }
  if (!name.startsWith('{')) return call;
  return { ...call, args: args.map((arg, i) => (callee.params[i] === 'node-set' ? orFragment(arg, call) : arg)) };
}

/** In libxslt and Xalan, an EXSLT function takes a result tree fragment for the node-set of its root. */
function orFragment(arg: Expression, { source, locals }: Call): Expression {
  if (typeOf(arg) === 'node-set') return arg;
  const callee = fromSignature({ call: 'nodesOrFragment', params: ['any'], returns: 'node-set' });
  return { type: 'call', yields: 'node-set', uses: arg.uses, name: '', callee, args: [arg], source, locals };
}

function lowerUnion(union: Binary): Expression {
  const wrong = [typeOf(union.left), typeOf(union.right)].find((type) => type !== 'node-set' && type !== 'any');
  if (wrong === undefined) return union;
  return failure('TYPE_MISMATCH', `"|" joins node-sets, but one side is a ${wrong}. Is "or" meant?`);
}
