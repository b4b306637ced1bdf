import type { Signature } from './signature.js';

export const structures: readonly Signature[] = [];
