import { raise } from '../../types/raise.js';
import type { FunctionSignature, ItemType } from '../../types/sequence-type.js';
import { ARRAY_SIGNATURE } from '../../types/subtypes.js';
import { convertTo } from './convert.js';
import { FunctionItem } from './function-item.js';
import type { Atomic, Integer, Sequence } from './items.js';

/** An array: a stretch of a list, which it may share with the arrays that it was cut from or appended to. */
export class XdmArray extends FunctionItem {
  /** A type that this array is known to have, which spares the next check a walk. */
  knownType: ItemType | undefined = undefined;

  /** `mayGrow` says that only arrays hold the list, so that `append` may add to its end. */
  constructor(
    private readonly list: readonly Sequence[],
    private readonly start = 0,
    readonly size = list.length,
    private readonly mayGrow = false,
  ) {
    super();
  }

  get name(): undefined {
    return undefined;
  }

  get signature(): FunctionSignature {
    return ARRAY_SIGNATURE;
  }

  call(position: Sequence): Sequence {
    if (typeof position === 'number') return this.get(position);
    const integer = convertTo(position, ARRAY_SIGNATURE.params[0], 'XPTY0004', 'A position in an array');
    const item = (Array.isArray(integer) ? integer[0] : integer) as Integer | Atomic<Integer>;
    return this.get(typeof item === 'object' ? item.value : item);
  }

  /** `index` counts from 0, and is in bounds. */
  at(index: number): Sequence {
    return this.list[this.start + index];
  }

  /** `position` counts from 1. */
  get(position: Integer): Sequence {
    return this.at(this.indexOf(position));
  }

  /** Checks a position, which may lie `beyond` places past the last member. */
  indexOf(position: Integer, beyond = 0): number {
    if (position >= 1 && position <= this.size + beyond) return (position as number) - 1;
    const bounds = this.size === 0 ? 'the array is empty' : `its members are numbered from 1 to ${this.size}`;
    raise('FOAY0001', `There is no position ${position} in the array: ${bounds}`);
  }

  members(): readonly Sequence[] {
    const { list, start, size } = this;
    return size === list.length && !this.mayGrow ? list : list.slice(start, start + size);
  }

  slice(index: number, size: number): XdmArray {
    const part = new XdmArray(this.list, this.start + index, size, this.mayGrow);
    part.knownType = this.knownType;
    return part;
  }

  append(member: Sequence): XdmArray {
    const { start, size } = this;
    const inPlace = this.mayGrow && start + size === this.list.length;
    const list = inPlace ? (this.list as Sequence[]) : this.list.slice(start, start + size);
    list.push(member);
    return new XdmArray(list, inPlace ? start : 0, size + 1, true);
  }
}

/** The list is not copied, and is never changed. */
export function arrayOf(members: readonly Sequence[]): XdmArray {
  return new XdmArray(members);
}
