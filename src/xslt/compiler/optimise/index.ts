import { makesOnlyText } from '../infer/results.js';
import { inferTypes, inferredBindings } from '../infer/types.js';
import { content } from '../ir/build.js';
import type { Expression } from '../ir/expression.js';
import type { Program } from '../ir/program.js';
import { bottomUp, rewriteProgram, type Rules } from '../ir/rewrite.js';
import { simplifiedExpression, simplifiedPath } from './paths.js';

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

/** A fragment that can hold only text needs no tree. */
function asTextIfOnlyText(value: Expression): Expression {
  const isFragment = value.type === 'content' && value.yields === 'fragment';
  return isFragment && makesOnlyText(value.body) ? content(value.body, 'text') : value;
}
