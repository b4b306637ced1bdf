import { expandedName } from '../../../../dom/qname.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { ErrorCode } from '../../../../errors/catalogue.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { parseExpression } from '../../../xpath/parse-expression.js';
import { parsePattern } from '../../../xpath/parse-pattern.js';
import { parseValueTemplate } from '../../../xpath/parse-value-template.js';
import type { Name, ParseHost, Syntax } from '../../../xpath/syntax.js';
import { attributeOf, reject } from '../../load/source.js';
import * as build from '../../ir/build.js';
import { type Call, type Expression, LOCAL, type Pattern, POSITION, SIZE } from '../../ir/expression.js';
import type { Program } from '../../ir/program.js';
import { checkCall } from './calls.js';
import { type Context, outermost, resolvePrefix } from './context.js';
import { Dialect } from './dialect.js';
import { noteTemporaryTree } from './later-versions.js';
import { undeclaredParameter } from './bindings.js';
import { suggest } from '../suggest.js';

/** Resolves the names in the XPath of one attribute. */
export class ExpressionChecker implements ParseHost {
  constructor(
    readonly attribute: XNode,
    readonly context: Context,
  ) {}

  resolvePrefix(prefix: string, offset: number): string {
    return resolvePrefix(this.attribute, prefix, offset);
  }

  syntaxError(reason: string, offset: number): never {
    this.reject('XPATH_SYNTAX', reason, offset);
  }

  reject(code: ErrorCode, reason: string, offset: number): never {
    reject(this.attribute, code, reason, offset);
  }

  check(syntax: Syntax): Expression {
    const { program } = this.context;
    program.size++;
    switch (syntax.type) {
      case 'string':
      case 'number':
        return build.literal(syntax.value);
      case 'context':
        return build.CONTEXT_NODE;
      case 'root':
        return build.ROOT_NODE;
      case 'variable':
        return this.variable(syntax.name);
      case 'call':
        return deferring(this, () => checkCall(syntax.name, this.all(syntax.args), this));
      case 'negate': {
        const operand = this.check(syntax.operand);
        return { type: 'negate', yields: 'number', uses: operand.uses, operand };
      }
      case 'binary':
        return build.binary(syntax.operator, this.check(syntax.left), this.check(syntax.right));
      case 'filter': {
        const base = this.check(syntax.base);
        return syntax.predicates.length === 0 ? base : build.filter(base, this.predicates(syntax.predicates));
      }
      case 'step': {
        const base = this.check(syntax.base);
        noteTemporaryTree(base, this.attribute, this.context);
        return build.step(base, syntax.axis, syntax.test, this.predicates(syntax.predicates));
      }
    }
  }

  /** The steps of a pattern do not count towards the size of the program, as most are never tried. */
  pattern(syntax: Syntax): Expression {
    if (syntax.type !== 'step') return this.check(syntax);
    return build.step(this.pattern(syntax.base), syntax.axis, syntax.test, this.predicates(syntax.predicates));
  }

  all(list: readonly Syntax[]): Expression[] {
    return list.map((syntax) => this.check(syntax));
  }

  private predicates(list: readonly Syntax[]): readonly Expression[] {
    return list.length === 0 ? build.NO_PREDICATES : this.all(list);
  }

  private variable({ uri, local, lexical, offset }: Name): Expression {
    const { locals, program } = this.context;
    const key = expandedName(uri, local);
    for (let scope = locals; scope !== undefined; scope = scope.outer) {
      if (scope.binding.key === key) return { type: 'variable', uses: LOCAL, binding: scope.binding };
    }
    const binding = program.globals.get(key) ?? undeclaredParameter(key, lexical, this);
    if (binding !== undefined) return { type: 'variable', uses: 0, binding };
    const known = [...program.globals.values()].map(({ name }) => name);
    for (let scope = locals; scope !== undefined; scope = scope.outer) known.unshift(scope.binding.name);
    this.reject('UNKNOWN_VARIABLE', `No variable $${lexical} is in scope${suggest(lexical, known, '$')}`, offset);
  }
}

const DEFERRED = ['XPATH_SYNTAX', 'UNKNOWN_FUNCTION', 'WRONG_ARGUMENT_COUNT'];

/** What may be right in a later version, or for another processor, is an error only if it is evaluated (XSLT 1.0 §2.5). */
function deferring({ attribute, context }: ExpressionChecker, read: () => Expression): Expression {
  try {
    return read();
  } catch (error) {
    const { forwards, dialect } = context.inherited;
    if (!(error instanceof XsltViewError && DEFERRED.includes(error.code))) throw error;
    if (!forwards && !dialect.guards.protect(attribute)) throw error;
    dialect.noteLater(attribute);
    return build.failure(error.code as ErrorCode, error.reason);
  }
}

function checkWith(attribute: XNode, context: Context, read: (checker: ExpressionChecker) => Expression): Expression {
  const checker = new ExpressionChecker(attribute, context);
  const expression = deferring(checker, () => read(checker));
  context.focus.uses |= expression.uses & (POSITION | SIZE);
  return expression;
}

/** `text` is given for an expression that is not that of the attribute. */
export function checkExpression(attribute: XNode, context: Context, text = attribute.stringValue()): Expression {
  return checkWith(attribute, context, (checker) => checker.check(parseExpression(text, checker)));
}

/** The nodes of `xsl:for-each` or `xsl:apply-templates`. */
export function checkSelection(attribute: XNode, context: Context): Expression {
  const nodes = checkExpression(attribute, context);
  noteTemporaryTree(nodes, attribute, context);
  return nodes;
}

/** The text that `dyn:evaluate` is given, as if it stood where the call does. It is `undefined` if it is no expression. */
export function checkDynamicExpression(text: string, call: Call, program: Program): Expression | undefined {
  const { size } = program;
  const focus = { uses: 0, shared: [] };
  const context = { program, inherited: outermost(new Dialect()), owner: { nests: true }, focus, locals: call.locals };
  try {
    const checker = new ExpressionChecker(call.source.attrs()[0], context);
    return checker.check(parseExpression(text, checker));
  } catch (error) {
    if (error instanceof XsltViewError) return undefined;
    throw error;
  } finally {
    program.size = size;
  }
}

export function checkValueTemplate(attribute: XNode, context: Context): Expression {
  const text = attribute.stringValue();
  if (!text.includes('{') && !text.includes('}')) return build.literal(text);
  return checkWith(attribute, context, (checker) => build.concat(checker.all(parseValueTemplate(text, checker))));
}

export function optionalValueTemplate(element: XNode, name: string, context: Context): Expression | undefined {
  const attribute = attributeOf(element, name);
  return attribute && checkValueTemplate(attribute, context);
}

export function checkPattern(attribute: XNode, context: Context): Pattern {
  const checker = new ExpressionChecker(attribute, context);
  return parsePattern(attribute.stringValue(), checker).map((syntax) => checker.pattern(syntax));
}
