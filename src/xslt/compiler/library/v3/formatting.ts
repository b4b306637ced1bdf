import type { Signature } from './signature.js';

export const formatting: readonly Signature[] = [];
