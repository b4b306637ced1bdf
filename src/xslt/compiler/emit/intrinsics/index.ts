import type { Intrinsic } from '../../ir/callee.js';
import type { Call } from '../../ir/expression.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { calleeDepth } from '../depth.js';
import { asAny } from '../expressions/values.js';
import type { Site } from '../site.js';
import { callOf } from '../units/templates.js';
import { dynamicIntrinsics } from './dynamic.js';
import { convertedArguments, type EmitCall } from './inline.js';
import { xpathIntrinsics } from './xpath.js';
import { xsltIntrinsics } from './xslt.js';

let intrinsics: Record<Intrinsic, EmitCall> | undefined;

export function emitCall(call: Call, at: Site): Code {
  const { callee, args } = call;
  const { f } = at;
  const values = (): Code[] => args.map((arg) => f.constant(asAny(arg, at), 'arg'));
  switch (callee.kind) {
    case 'runtime':
      return f.call(
        callee.call,
        ...(callee.budget ? [js`c.budget`] : callee.render ? [js`c`] : []),
        ...convertedArguments(call, at),
      );
    case 'intrinsic':
      // Made on first use, as the emitters and this file import each other.
      intrinsics ??= { ...xpathIntrinsics(), ...xsltIntrinsics(), ...dynamicIntrinsics() };
      return intrinsics[callee.intrinsic](call, at);
    case 'extension': {
      const { uri, local, missing } = callee;
      return f.constant(f.call('callExtension', js`c`, uri, local, js`[${values()}]`, missing()), local);
    }
    case 'template': {
      const { template } = callee;
      const result = callOf(template, { ...at, rule: undefined }, UNDEFINED, calleeDepth(f), values());
      return f.constant(f.deep && template.nests ? js`yield ${result}` : result, 'result');
    }
  }
}
