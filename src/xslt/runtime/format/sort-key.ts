import { atomNumber, atomText } from '../values.js';
import { collate, type Comparison } from './collation.js';

/** One `xsl:sort`, evaluated for a list of nodes: it compares two places in that list. */
export type SortKey = Comparison;

/** A key becomes a string before it becomes a number, and "Infinity" is no numeral. */
function keyNumber(value: string | number): number {
  const number = atomNumber(value);
  return Number.isFinite(number) ? number : NaN;
}

function numeric(numbers: readonly number[]): Comparison {
  return (a, b) => {
    const left = numbers[a];
    const right = numbers[b];
    if (left < right) return -1;
    if (left > right) return 1;
    // NaN comes before every number.
    return left === right ? 0 : +Number.isNaN(right) - +Number.isNaN(left);
  };
}

/** XSLT 1.0 §10. `values` has the key of each node. An attribute with an unknown value has its default. */
export function sortKey(
  values: (string | number)[],
  dataType: string | undefined,
  order: string | undefined,
  lang: string | undefined,
  caseOrder: string | undefined,
): SortKey {
  const ascending =
    dataType === 'number' ? numeric(values.map(keyNumber)) : collate(values.map(atomText), lang, caseOrder);
  return order === 'descending' ? (a, b) => ascending(b, a) : ascending;
}
