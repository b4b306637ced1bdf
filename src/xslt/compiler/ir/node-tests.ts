import { expandedName } from '../../../dom/qname.js';
import type { Step, Test } from './expression.js';

/** The `nameKey` that a step asks for, if it asks for one. */
export function nameKeyOf({ axis, test }: Pick<Step, 'axis' | 'test'>): string | undefined {
  if (test.type !== 'name' || axis === 'namespace') return undefined;
  return (axis === 'attribute' ? '@' : '') + expandedName(test.uri, test.local);
}

export function mayPassText(test: Test): boolean {
  return test.type === 'either' ? test.tests.some(mayPassText) : test.type === 'node' || test.type === 'text';
}
