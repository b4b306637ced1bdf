import type { Program } from '../ir/program.js';

/**
 * Whether ready markup says where its elements and its text start and end (see `dom/write/layout.ts`). A writer that
 * indents refuses any other ready markup, and takes events, which cost three times as much.
 */
export const laysOut = ({ output }: Program): boolean => output.indent === true;
