import type { XNode } from '../../../../../dom/x-node.js';
import { xsltName } from '../../../../stylesheet-nodes.js';
import { attributeOf, reject, requiredAttribute } from '../../../load/source.js';
import { CHILD_NODES } from '../../../ir/build.js';
import { POSITION, RULE, SIZE } from '../../../ir/expression.js';
import type { Argument, Instruction } from '../../../ir/instruction.js';
import { nameIn } from '../attributes.js';
import { checkValue } from '../bindings.js';
import { childElements } from '../../children.js';
import type { Context } from '../context.js';
import { modeOf } from '../declarations/modes.js';
import { checkSelection } from '../expressions.js';
import { suggest } from '../../suggest.js';
import { checkSort } from './control.js';

function checkArguments(elements: readonly XNode[], context: Context): Argument[] {
  const args: Argument[] = [];
  for (const element of elements) {
    const name = requiredAttribute(element, 'name');
    const key = nameIn(name);
    // As in libxslt, the last of two with one name counts.
    const earlier = args.findIndex((argument) => argument.key === key);
    args[earlier < 0 ? args.length : earlier] = { key, value: checkValue(element, context) };
  }
  return args;
}

export function checkApplyTemplates(source: XNode, context: Context): Instruction {
  const { program } = context;
  const children = childElements(source, ['sort', 'with-param']);
  const attribute = attributeOf(source, 'select');
  const select = attribute === undefined ? CHILD_NODES : checkSelection(attribute, context);
  const sorts = children.filter((child) => xsltName(child) === 'sort').map((sort) => checkSort(sort, context));
  const passed = children.filter((child) => xsltName(child) === 'with-param');
  const args = checkArguments(passed, context);
  for (const { key } of args) if (!program.applied.has(key)) program.applied.set(key, program.applied.size);
  context.owner.nests = true;
  return { type: 'apply-templates', source, select, sorts, mode: modeOf(source, context), args };
}

export function checkApplyImports(source: XNode, context: Context): Instruction {
  childElements(source, []);
  context.owner.nests = true;
  context.focus.uses |= RULE | POSITION | SIZE;
  return { type: 'apply-imports', source };
}

export function checkCallTemplate(source: XNode, context: Context): Instruction {
  const { named } = context.program;
  const attribute = requiredAttribute(source, 'name');
  const template = named.get(nameIn(attribute));
  if (template === undefined) {
    const name = attribute.stringValue();
    const known = [...named.values()].map((each) => attributeOf(each.source, 'name')!.stringValue());
    reject(attribute, 'UNKNOWN_TEMPLATE', `There is no template named "${name}"${suggest(name, known)}`);
  }
  const args = checkArguments(childElements(source, ['with-param']), context);
  template.calls.push(args);
  context.owner.nests = true;
  context.focus.shared.push(template.focus);
  return { type: 'call-template', source, template, args };
}
