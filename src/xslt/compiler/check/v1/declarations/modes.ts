import { splitQName } from '../../../../../dom/qname.js';
import type { XNode } from '../../../../../dom/x-node.js';
import { attributeOf } from '../../../load/source.js';
import { CHILD_NODES } from '../../../ir/build.js';
import type { Expression } from '../../../ir/expression.js';
import type { Mode, Program, Template } from '../../../ir/program.js';
import { nameIn } from '../attributes.js';
import type { Context } from '../context.js';

export function newTemplate(kind: Template['kind'], title: string, source: XNode, program: Program): Template {
  return { kind, title, source, focus: program.newFocus(), params: [], body: [], nests: false, calls: [] };
}

/** The mode of this expanded name; `''` is the default one. */
export function modeNamed(name: string, program: Program): Mode {
  let mode = program.modes.get(name);
  if (mode === undefined) {
    const { source } = program;
    const builtIn = newTemplate('built-in', 'the built-in template', source, program);
    program.modes.set(name, (mode = { name, rules: [], builtIn, focus: program.newFocus() }));
    builtIn.body = [{ type: 'apply-templates', source, select: CHILD_NODES, sorts: [], mode, args: undefined }];
    builtIn.nests = true;
  }
  return mode;
}

export function modeOf(element: XNode, { program, inherited }: Context): Mode {
  const attribute = attributeOf(element, 'mode');
  const isIgnored = attribute === undefined || (inherited.forwards && !splitQName(attribute.stringValue().trim()));
  return modeNamed(isIgnored ? '' : nameIn(attribute), program);
}

/** XSLT 1.0 §5.5. */
export function defaultPriority(path: Expression): number {
  if (path.type !== 'step' || path.base.type !== 'context' || path.predicates.length > 0) return 0.5;
  const { test } = path;
  if (test.type === 'name' || (test.type === 'processing-instruction' && test.target !== undefined)) return 0;
  return test.type === 'wildcard' && test.uri !== undefined ? -0.25 : -0.5;
}

/** Of two rules with the same rank the later one wins, as XSLT 1.0 §5.5 allows in place of an error. */
export function rankRules({ rules }: Mode): void {
  rules.reverse().sort((a, b) => b.template.rank!.precedence - a.template.rank!.precedence || b.priority - a.priority);
}
