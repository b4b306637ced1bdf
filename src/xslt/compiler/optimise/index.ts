import { makesOnlyText } from '../infer/results.js';
import { inferTypes, inferredBindings } from '../infer/types.js';
import { content } from '../ir/build.js';
import type { Expression } from '../ir/expression.js';
import type { Program, Rule, Template } from '../ir/program.js';
import { bottomUp, rewriteProgram, type Rules } from '../ir/rewrite.js';
import { simplifiedExpression, simplifiedPath } from './paths.js';
import { mapBody } from '../ir/children.js';

const OPTIMISING: Rules = { expression: simplifiedExpression, path: simplifiedPath, value: asTextIfOnlyText };

/**
 * Rewrites a program into one that does the same more cheaply. What is left to the emitter is in `decisions.ts`.
 * `lowering` is applied to each node first: a walk of its own would add a tenth to the time that DocBook takes to load.
 */
export function optimiseProgram(program: Program, lowering: Rules = {}): void {
  rewriteProgram(program, bottomUp(lowering, program.plain ? {} : OPTIMISING));
  // What was bound to a fragment may now be bound to text.
  const stale = inferredBindings(program).filter(({ type }) => type === 'fragment');
  for (const binding of stale) binding.type = undefined;
  inferTypes(program, stale);
}

/** The same for templates that are lowered one by one, as those of XSLT 3.0 are, and for the rules of their modes. */
export function optimiseTemplates(templates: readonly Template[], rules: readonly Rule[]): void {
  const to = bottomUp({ expression: simplifiedExpression });
  for (const template of templates) template.body = mapBody(template.body, to);
  for (const rule of rules) rule.guard = rule.guard && to.expression(rule.guard);
}

/** A fragment that can hold only text needs no tree. */
function asTextIfOnlyText(value: Expression): Expression {
  const isFragment = value.type === 'content' && value.yields === 'fragment';
  return isFragment && makesOnlyText(value.body) ? content(value.body, 'text') : value;
}
