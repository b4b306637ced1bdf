import { POSITION, RULE, SIZE } from '../ir/expression.js';
import type { FocusUse, Program } from '../ir/program.js';
import { inferTypes } from './types.js';

/** Works out what depends on the stylesheet as a whole. */
export function analyseProgram(program: Program): void {
  inferTypes(program);
  if (program.plain) for (const focus of program.focusUses) focus.uses |= POSITION | SIZE | RULE;
  else spreadFocusUse(program.focusUses);
}

/** A template needs of its focus whatever those need that it calls by name. */
function spreadFocusUse(all: readonly FocusUse[]): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const focus of all) {
      const before = focus.uses;
      for (const other of focus.shared) focus.uses |= other.uses;
      changed ||= focus.uses !== before;
    }
  }
}
