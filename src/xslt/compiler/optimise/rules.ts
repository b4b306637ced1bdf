import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, PROCESSING_INSTRUCTION, TEXT } from '../../../dom/node-kind.js';
import type { Instruction } from '../ir/instruction.js';
import type { Mode, Rule } from '../ir/program.js';

const CHILD_KINDS = [ELEMENT, TEXT, COMMENT, PROCESSING_INSTRUCTION];
const ALL_KINDS = [...CHILD_KINDS, ATTRIBUTE, DOCUMENT];

/** The kinds of node that a rule can match. */
export function kindsOf({ path }: Rule): readonly number[] {
  if (path.type !== 'step') return path.type === 'root' ? [DOCUMENT] : ALL_KINDS;
  const { type } = path.test;
  const isPrincipal = type === 'name' || type === 'wildcard';
  if (path.axis === 'attribute') return isPrincipal || type === 'node' ? [ATTRIBUTE] : [];
  if (type === 'node') return CHILD_KINDS;
  return [isPrincipal ? ELEMENT : type === 'text' ? TEXT : type === 'comment' ? COMMENT : PROCESSING_INSTRUCTION];
}

/** XSLT 3.0 spells `xsl:copy` as a choice between a container and a leaf. */
function isShallowCopy(instruction: Instruction): boolean {
  if (instruction.type !== 'choose') return instruction.type === 'copy';
  const [container, leaf] = instruction.branches.map(({ body }) => (body.length === 1 ? body[0] : undefined));
  return (
    container?.type === 'into' && container.isCopy === true && leaf?.type === 'send' && leaf.name === 'copyLeafItem'
  );
}

const textRules = new WeakMap<Mode, Rule | undefined>();

/** Whether all that a mode does with any text node is to copy it. */
export function copiesText(mode: Mode): boolean {
  if (!textRules.has(mode))
    textRules.set(
      mode,
      mode.rules.find((rule) => kindsOf(rule).includes(TEXT)),
    );
  const rule = textRules.get(mode);
  if (rule === undefined) return !mode.dropsText;
  const { path, template, guard } = rule;
  const [only, ...others] = template.body;
  if (guard !== undefined && !(guard.type === 'literal' && guard.value === true)) return false;
  if (path.type !== 'step' || path.base.type !== 'context' || path.predicates.length > 0) return false;
  if (only === undefined || others.length > 0 || template.params.some(({ value }) => value.type !== 'literal'))
    return false;
  return isShallowCopy(only) || (only.type === 'text' && only.value.type === 'context' && !only.unescaped);
}
