import { expandedName } from '../../../../../dom/qname.js';
import type { Form, Syntax3 } from '../../../../xpath/syntax3.js';
import type { ValueTemplate } from '../../../checked/constructs.js';
import { atomicType } from '../../../infer/v3/sequence-types.js';
import { binary, concat, literal } from '../../../ir/build.js';
import { invoke, once } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import { readGlobal } from '../components/globals.js';
import { localNamed, type Scope } from '../scope.js';
import { firstValue } from '../values/atomize.js';
import { choice, sequenceOf } from '../values/combine.js';
import { joinedText } from '../values/text.js';
import { truthOf } from '../values/truth.js';
import { booleanValue, doubleValue, integerValue, stringValue, type Typed } from '../values/typed.js';
import { lowerArithmetic, lowerUnary } from './arithmetic.js';
import { lowerCall } from './calls.js';
import { lowerCast, lowerCastable, lowerInstanceOf, lowerTreat } from './casts.js';
import { lowerGeneralComparison, lowerNodeComparison, lowerValueComparison } from './comparisons.js';
import { contextItem, documentRoot } from './focus.js';
import { applied, functionReference, lowerInlineFunction } from './function-items.js';
import { concatenated } from './inlined-calls.js';
import { lowerFor, lowerLet, lowerQuantifier, lowerRange, lowerSimpleMap } from './loops.js';
import { lowerFilter, lowerFirstStep, lowerPath, lowerSetOperation } from './paths.js';
import { lowerArray, lowerLookup, lowerMap } from './structures.js';

/** Turns a checked expression into IR, and finds its static type on the way. */
export function lowerExpression(syntax: Syntax3, scope: Scope): Typed {
  const lower = (part: Syntax3): Typed => lowerExpression(part, scope);
  scope.components.program.size++;
  switch (syntax.type) {
    case 'string':
      return stringValue(literal(syntax.value));
    case 'integer':
    case 'decimal':
    case 'double':
      return lowerNumber(syntax);
    case 'context':
      return contextItem(scope);
    case 'root':
      return documentRoot(scope);
    case 'variable': {
      const key = expandedName(syntax.name.uri, syntax.name.local);
      return localNamed(scope, key) ?? readGlobal(key, scope);
    }
    case 'sequence':
      return sequenceOf(syntax.items.map(lower));
    case 'binary':
      return lowerBinary(syntax, scope);
    case 'unary':
      return lowerUnary(syntax.operator, lower(syntax.operand), scope);
    case 'step':
      return lowerFirstStep(syntax, scope);
    case 'path':
      return lowerPath(syntax, scope);
    case 'filter':
      return lowerFilter(syntax, scope);
    case 'for':
      return lowerFor(syntax, scope);
    case 'let':
      return lowerLet(syntax, scope);
    case 'some':
    case 'every':
      return lowerQuantifier(syntax, scope);
    case 'if':
      return choice(truthOf(lower(syntax.test)), lower(syntax.then), lower(syntax.otherwise));
    case 'instance-of':
      return lowerInstanceOf(lower(syntax.operand), syntax.as);
    case 'treat':
      return lowerTreat(lower(syntax.operand), syntax.as);
    case 'cast':
      return lowerCast(lower(syntax.operand), syntax.target, syntax.optional, scope);
    case 'castable':
      return lowerCastable(lower(syntax.operand), syntax.target, syntax.optional, scope);
    case 'call':
      return lowerCall(syntax, scope);
    case 'dynamic-call':
      return applied(lower(syntax.base), syntax.args, scope);
    case 'function-reference':
      return functionReference(syntax.name, syntax.arity, scope);
    case 'inline-function':
      return lowerInlineFunction(syntax, scope);
    case 'map':
      return lowerMap(syntax, scope);
    case 'square-array':
    case 'curly-array':
      return lowerArray(syntax, scope);
    case 'lookup':
      return lowerLookup(syntax, scope);
  }
}

function lowerNumber({ type, text }: Form<'integer'> | Form<'decimal'> | Form<'double'>): Typed {
  const number = literal(Number(text));
  if (type === 'double') return doubleValue(number);
  if (type === 'integer' && Number(text) < 2 ** 31) return integerValue(number);
  const ir = once(invoke(type === 'integer' ? 'integerLiteral' : 'decimalLiteral', 'item', [text]));
  return { ir, form: 'item', type: atomicType(type), bare: type === 'integer', double: number };
}

function lowerBinary(syntax: Form<'binary'>, scope: Scope): Typed {
  const { operator } = syntax;
  if (operator === '!') return lowerSimpleMap(syntax, scope);
  const left = lowerExpression(syntax.left, scope);
  const right = lowerExpression(syntax.right, scope);
  switch (operator) {
    case 'and':
    case 'or':
      return booleanValue(binary(operator, truthOf(left), truthOf(right)));
    case '||':
      return concatenated([left, right], scope);
    case 'to':
      return lowerRange(left, right, scope);
    case '|':
    case 'intersect':
    case 'except':
      return lowerSetOperation(operator, left, right);
    case 'is':
    case '<<':
    case '>>':
      return lowerNodeComparison(operator, left, right, scope);
    case 'eq':
    case 'ne':
    case 'lt':
    case 'le':
    case 'gt':
    case 'ge':
      return lowerValueComparison(operator, left, right, scope);
    case '=':
    case '!=':
    case '<':
    case '<=':
    case '>':
    case '>=':
      return lowerGeneralComparison(operator, left, right, scope);
    default:
      return lowerArithmetic(operator, left, right, scope);
  }
}

/** XSLT 3.0 §5.6. */
export function lowerValueTemplate(parts: ValueTemplate, scope: Scope): Expression {
  return concat(
    parts.map((part) => {
      if (typeof part === 'string') return literal(part);
      const value = lowerExpression(part, scope);
      return joinedText(scope.surroundings.backwards ? firstValue(value) : value);
    }),
  );
}
