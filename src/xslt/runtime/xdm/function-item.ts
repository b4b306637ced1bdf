import type { QName } from '../../../dom/qname.js';
import type { FunctionSignature } from '../../types/sequence-type.js';
import type { Sequence } from './items.js';

/** A function as a value. It belongs to one render, which its code has closed over. */
export abstract class FunctionItem {
  abstract readonly name: QName | undefined;
  abstract readonly signature: FunctionSignature;

  /** The caller has checked the number of arguments. The function converts them to its own types. */
  abstract call(...args: Sequence[]): Sequence;
}

/** An inline function, a named one or a partial application. */
export class Closure extends FunctionItem {
  constructor(
    readonly name: QName | undefined,
    readonly signature: FunctionSignature,
    readonly call: (...args: Sequence[]) => Sequence,
  ) {
    super();
  }
}
