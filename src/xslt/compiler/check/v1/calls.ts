import { expandedName } from '../../../../dom/qname.js';
import type { Name } from '../../../xpath/syntax.js';
import { concat, CONTEXT_NODE, CURRENT_NODE, failure, literal } from '../../ir/build.js';
import type { Callee } from '../../ir/callee.js';
import { type Expression, usesOf } from '../../ir/expression.js';
import type { Program } from '../../ir/program.js';
import { extensionFunction, stylesheetFunction } from '../../library/v1/extension.js';
import { builtInFunction, builtInNames } from '../../library/v1/index.js';
import { javaMethodsIn } from '../../library/v1/java.js';
import type { ExpressionChecker } from './expressions.js';
import { isLaterLibrary } from './later-versions.js';
import { suggest } from '../suggest.js';

/** Functions that are nodes of their own in the IR. */
const FORMS = new Map<string, { least: number; most: number; make(args: Expression[]): Expression }>([
  ['concat', { least: 2, most: Infinity, make: concat }],
  ['current', { least: 0, most: 0, make: () => CURRENT_NODE }],
  ['true', { least: 0, most: 0, make: () => literal(true) }],
  ['false', { least: 0, most: 0, make: () => literal(false) }],
]);

/** Applications have supplied these with the option `functions`, and theirs keep precedence. */
const LATE_ADDITIONS = /java|^\{xalan:|\}(?:parse-date|random-sequence)$/;

/** All that a stylesheet can call, but for the functions that it is handed at run time. */
export function functionNames(program: Program): string[] {
  return [...FORMS.keys(), ...builtInNames(), ...program.functions.keys()];
}

export function checkCall(name: Name, args: Expression[], checker: ExpressionChecker): Expression {
  const { program, inherited, owner, locals } = checker.context;
  const key = expandedName(name.uri, name.local);
  const form = FORMS.get(key);
  if (form !== undefined) return wrongCount(name, args, form.least, form.most, checker) ?? form.make(args);
  const declared = program.functions.get(key);
  const yields = LATE_ADDITIONS.test(key) && inherited.dialect.options.isSupplied?.(name.uri, name.local);
  const own = (declared && stylesheetFunction(declared)) ?? (yields ? undefined : builtInFunction(key));
  const java = own !== undefined || yields ? undefined : javaMethodsIn(name.uri).get(name.local);
  let callee = own ?? java?.callee ?? unknown(name, checker);
  const most = callee.variadic ? Infinity : callee.params.length;
  const refusal = wrongCount(name, args, callee.required ?? callee.params.length, most, checker);
  if (refusal !== undefined) return refusal;
  if (callee.nests) owner.nests = true;
  if (callee.defaultsToContext && args.length === 0) args = [CONTEXT_NODE];
  if (java !== undefined) {
    callee = { ...callee, params: ['string', ...callee.params] };
    args = [literal(java.name), ...args];
  }
  const uses = (callee.uses ?? 0) | usesOf(args);
  const source = checker.attribute.parent!;
  return { type: 'call', yields: callee.returns, uses, name: key, callee, args, source, locals };
}

function unknown({ uri, local, lexical, offset }: Name, checker: ExpressionChecker): Callee {
  const { dialect } = checker.context.inherited;
  const { isProbe, isSupplied } = dialect.options;
  if (isLaterLibrary(uri) || (isProbe && !isSupplied?.(uri, local))) dialect.noteLater(checker.attribute);
  const missing = (): string => {
    const start = expandedName(uri, '');
    const siblings = functionNames(checker.context.program).filter((key) => key.startsWith(start));
    const locals = siblings.map((key) => key.slice(start.length));
    return `There is no function ${lexical}()${suggest(local, locals, lexical.slice(0, -local.length))}`;
  };
  return uri === '' ? checker.reject('UNKNOWN_FUNCTION', missing(), offset) : extensionFunction(uri, local, missing);
}

function wrongCount(
  { uri, lexical, offset }: Name,
  args: Expression[],
  least: number,
  most: number,
  checker: ExpressionChecker,
): Expression | undefined {
  if (args.length >= least && args.length <= most) return undefined;
  const count = least === most ? least : most === Infinity ? `${least} or more` : `${least} to ${most}`;
  const reason = `${lexical}() takes ${count} argument${most === 1 && least === 1 ? '' : 's'}, not ${args.length}`;
  // A call of an extension may be meant for another processor, and never be reached.
  return uri === '' ? checker.reject('WRONG_ARGUMENT_COUNT', reason, offset) : failure('WRONG_ARGUMENT_COUNT', reason);
}
