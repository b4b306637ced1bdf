import { POSITION, RULE, SIZE } from '../ir/expression.js';
import type { FocusUse, Program } from '../ir/program.js';
import { inferredBindings, inferTypes } from './types.js';

/**
 * Infers what depends on the stylesheet as a whole. For a plain program nothing is inferred, so its code assumes the
 * general case.
 */
export function analyseProgram(program: Program): void {
  const untyped = inferredBindings(program).filter(({ type }) => type === undefined);
  if (program.plain) {
    for (const binding of untyped) binding.type = 'any';
    for (const focus of program.focusUses) focus.uses |= POSITION | SIZE | RULE;
  } else {
    inferTypes(program, untyped);
    spreadFocusUse(program.focusUses);
  }
}

/** A template also needs whatever parts of the focus the templates that it calls by name need. */
export function spreadFocusUse(all: readonly FocusUse[]): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const focus of all) {
      const before = focus.uses;
      for (const other of focus.shared) focus.uses |= other.uses;
      changed ||= focus.uses !== before;
    }
  }
}
