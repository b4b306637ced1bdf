import type { Signature } from './signature.js';

export const text: readonly Signature[] = [];
