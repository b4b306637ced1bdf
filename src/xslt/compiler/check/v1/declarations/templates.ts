import type { XNode } from '../../../../../dom/x-node.js';
import { parseNumber } from '../../../../runtime/values.js';
import type { Declaration } from '../../../load/modules.js';
import { attributeOf, invalid, requiredAttribute } from '../../../load/source.js';
import { ROOT_NODE } from '../../../ir/build.js';
import type { Pattern } from '../../../ir/expression.js';
import type { Mode, Template } from '../../../ir/program.js';
import { checkAttributeNames, nameIn } from '../attributes.js';
import { checkLocalBinding } from '../bindings.js';
import { checkBody } from '../body.js';
import { childrenOf, takeLeading } from '../../children.js';
import { type Context, withLocals } from '../context.js';
import { checkPattern } from '../expressions.js';
import type { Declarations } from './declarations.js';
import { defaultPriority, modeNamed, modeOf, newTemplate } from './modes.js';

export function declareTemplate(declaration: Declaration, context: Context, all: Declarations): void {
  const { element } = declaration;
  checkAttributeNames(element, ['match', 'name', 'mode', 'priority'], context);
  const [match, name, mode, priority] = ['match', 'name', 'mode', 'priority'].map((each) => attributeOf(element, each));
  if (match === undefined && name === undefined) invalid(element, 'xsl:template needs a match or a name attribute');
  const shown = name === undefined ? [match, mode] : [name];
  const title = shown.flatMap((each) => (each ? `${each.qname().local}="${each.stringValue()}"` : [])).join(' ');
  const template = newTemplate('template', `template ${title}`, element, context.program);
  if (name !== undefined) all.claim(context.program.named, nameIn(name), template, declaration, name);
  all.later(() => {
    if (match !== undefined) {
      addRules(template, checkPattern(match, context), modeOf(element, context), declaration, priority);
    }
    defineTemplate(template, context);
  });
}

/** `func:function`. */
export function declareFunction(declaration: Declaration, context: Context, all: Declarations): void {
  const { element } = declaration;
  const name = requiredAttribute(element, 'name');
  const key = nameIn(name);
  if (!key.startsWith('{')) invalid(name, 'The name of a function needs a prefix');
  const template = newTemplate('function', `function ${name.stringValue()}()`, element, context.program);
  all.claim(context.program.functions, key, template, declaration, name);
  all.later(() => defineTemplate(template, context));
}

/** A literal result element that is the whole stylesheet (XSLT 1.0 §2.3). */
export function declareSimplified(declaration: Declaration, context: Context, all: Declarations): void {
  const { element } = declaration;
  const template = newTemplate('template', 'template match="/"', element, context.program);
  all.later(() => {
    addRules(template, [ROOT_NODE], modeNamed('', context.program), declaration);
    template.body = checkBody(element, { ...context, owner: template, focus: template.focus }, [element]);
    context.program.templates.push(template);
  });
}

function addRules(template: Template, pattern: Pattern, mode: Mode, declaration: Declaration, attribute?: XNode): void {
  const priority = attribute && parseNumber(attribute.stringValue());
  if (Number.isNaN(priority)) invalid(attribute!, 'priority must be a number');
  template.rank = { paths: pattern, mode, precedence: declaration.precedence, lowestImport: declaration.lowestImport };
  mode.focus.shared.push(template.focus);
  for (const path of pattern) mode.rules.push({ path, priority: priority ?? defaultPriority(path), template });
}

function defineTemplate(template: Template, { program, inherited }: Context): void {
  let context: Context = { program, inherited, owner: template, focus: template.focus, locals: undefined };
  const children = childrenOf(template.source);
  template.params = takeLeading(children, 'param').map((element) => {
    const binding = checkLocalBinding(element, context);
    context = withLocals(context, { binding, outer: context.locals });
    return binding;
  });
  template.body = checkBody(template.source, context, children);
  program.templates.push(template);
}
