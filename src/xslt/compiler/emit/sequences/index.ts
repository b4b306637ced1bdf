import type { SequenceEmitter } from '../linker.js';
import { emitDispatch } from './dispatch.js';
import { emitSequenceInstruction } from './instructions.js';
import { itemCandidates } from './loops.js';
import { emitSequenceValue } from './values.js';

export const sequenceEmitter: SequenceEmitter = {
  value: emitSequenceValue,
  candidates: itemCandidates,
  instruction: emitSequenceInstruction,
  dispatch: emitDispatch,
};
