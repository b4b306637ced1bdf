import type { Signature } from './signature.js';
import { mapAndArrayFunctions } from './structures/maps.js';
import { nodeFunctions } from './structures/nodes.js';
import { resourceFunctions } from './structures/resources.js';
import { sequenceFunctions } from './structures/sequences.js';

export const structures: readonly Signature[] = [
  ...sequenceFunctions,
  ...mapAndArrayFunctions,
  ...nodeFunctions,
  ...resourceFunctions,
];
