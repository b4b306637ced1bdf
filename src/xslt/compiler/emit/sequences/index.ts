import type { SequenceEmitter } from '../linker.js';
import { emitDispatch } from './dispatch.js';
import { emitSequenceInstruction } from './instructions.js';
import { emitLazyVariable } from './lazy-variables.js';
import { itemCandidates } from './loops.js';
import { emitSequenceValue } from './values.js';
import { emitValue } from '../expressions/values.js';
import { emitJoinedAtoms } from './atoms.js';
import { narrowedItems } from './joins.js';

export const sequenceEmitter: SequenceEmitter = {
  value: emitSequenceValue,
  printed: (atom, at) => (atom.type === 'joined-atoms' ? emitJoinedAtoms(atom, at, true) : emitValue(atom, at)),
  narrowed: narrowedItems,
  candidates: itemCandidates,
  instruction: emitSequenceInstruction,
  lazyVariable: emitLazyVariable,
  dispatch: emitDispatch,
};
