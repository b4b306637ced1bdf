import type { XNode } from '../../../../dom/x-node.js';
import type { Sequence } from '../../../runtime/xdm/items.js';
import type { SequenceType } from '../../../types/sequence-type.js';
import type { Syntax3, ValueTemplate } from '../../../xpath/syntax3.js';
import type { Surroundings } from '../../checked/constructs.js';

/** Where an expression stands. */
export interface ExpressionPlace {
  readonly source: XNode;
  readonly surroundings: Surroundings;
}

/** By expanded name. */
export type StaticValues = ReadonlyMap<string, Sequence>;

/** Runs the expressions whose values are needed while a stylesheet loads (XSLT 3.0 §9.7). They have been checked. */
export interface StaticEvaluator {
  evaluate(syntax: Syntax3, place: ExpressionPlace, variables: StaticValues, as?: SequenceType): Sequence;
  /** The effective boolean value. */
  test(syntax: Syntax3, place: ExpressionPlace, variables: StaticValues): boolean;
  text(template: ValueTemplate, place: ExpressionPlace, variables: StaticValues): string;
  /** Converts what the user gave for a static parameter. */
  parameter(value: unknown, local: string, as: SequenceType | undefined): Sequence;
}
