import type { XNode } from '../../../../dom/x-node.js';
import { xsltName } from '../../../stylesheet-nodes.js';
import { attributeOf, invalid, reject, requiredAttribute } from '../../load/source.js';
import { content, EMPTY_STRING } from '../../ir/build.js';
import type { Expression } from '../../ir/expression.js';
import type { Binding } from '../../ir/program.js';
import { checkAttributeNames, nameIn } from './attributes.js';
import { checkBody } from './body.js';
import { childrenOf } from '../children.js';
import { type Context, withNewFocus } from './context.js';
import { checkExpression, type ExpressionChecker } from './expressions.js';

/** The value of a variable-binding element (XSLT 1.0 §11.2). */
export function checkValue(element: XNode, context: Context): Expression {
  checkAttributeNames(element, ['name', 'select'], context);
  const select = attributeOf(element, 'select');
  const children = childrenOf(element);
  if (children.length === 0) return select === undefined ? EMPTY_STRING : checkExpression(select, context);
  if (select !== undefined) {
    if (children.every((child) => typeof child === 'string' && child.trim() === '')) {
      return checkExpression(select, context);
    }
    invalid(element, `${element.qname().lexical} may have a select attribute or content, but not both`);
  }
  return content(checkBody(element, context, children), 'fragment');
}

/** A binding that does not have its value yet. */
export function declareBinding(source: XNode): Binding {
  const attribute = requiredAttribute(source, 'name');
  const isParameter = xsltName(source) === 'param';
  const name = attribute.stringValue().trim();
  return { name, key: nameIn(attribute), source, isParameter, slot: undefined, value: EMPTY_STRING, type: undefined };
}

export function defineBinding(binding: Binding, context: Context): void {
  binding.value = checkValue(binding.source, context);
  if (!binding.isParameter) context.program.untyped.push(binding);
}

/** libxslt makes a top-level parameter of each that its caller passes, and stylesheets for nginx rely on that. */
export function undeclaredParameter(
  key: string,
  name: string,
  { attribute, context }: ExpressionChecker,
): Binding | undefined {
  const { dialect } = context.inherited;
  if (!dialect.options.passed?.has(key)) return undefined;
  dialect.warn(attribute, `$${name} is passed but not declared. Add <xsl:param name="${name}"/> at the top level`);
  const { globals } = context.program;
  const source = attribute.parent!;
  const binding: Binding = {
    name,
    key,
    source,
    isParameter: true,
    slot: globals.size,
    value: EMPTY_STRING,
    type: 'any',
  };
  globals.set(key, binding);
  const text = dialect.options.passed.get(key);
  if (text !== undefined)
    binding.value = checkExpression(attribute, withNewFocus({ ...context, locals: undefined }), text);
  return binding;
}

export function checkLocalBinding(element: XNode, context: Context): Binding {
  const binding = declareBinding(element);
  // XSLT 1.0 §11.5 forbids one local variable to shadow another. Later versions allow it, and so do most processors in
  // an inner element.
  const mayHide = context.inherited.forwards && !binding.isParameter;
  for (let scope = context.locals; scope !== undefined && !mayHide; scope = scope.outer) {
    if (scope.binding.key === binding.key && scope.binding.source.parent === element.parent) {
      reject(element, 'DUPLICATE_NAME', `$${binding.name} is already bound here, and a variable cannot be changed`);
    }
  }
  defineBinding(binding, context);
  return binding;
}
