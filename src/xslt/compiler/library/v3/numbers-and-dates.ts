import type { Signature } from './signature.js';

export const numbersAndDates: readonly Signature[] = [];
