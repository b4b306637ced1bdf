import { derivesFrom } from '../../types/atomic-types.js';
import { raise } from '../../types/raise.js';
import type { FunctionSignature, ItemType } from '../../types/sequence-type.js';
import { ARRAY_SIGNATURE } from '../../types/subtypes.js';
import { atomizeExactlyOne } from './atomize.js';
import { readInteger } from './cast-text.js';
import { describeValue } from './describe-value.js';
import { FunctionItem } from './function-item.js';
import { invalidText } from './invalid-text.js';
import { type Atomic, type Integer, type Sequence, typeOfAtomic } from './items.js';

const ROLE = 'A position in an array';

/** Converts to `xs:integer`. Every stylesheet has the code of arrays, and `convertTo` would bring that of every cast. */
function asPosition(position: Sequence): Integer {
  const value = atomizeExactlyOne(position, ROLE);
  const type = typeOfAtomic(value);
  if (type === 'untypedAtomic') {
    const text = (value as Atomic<string>).value;
    return (readInteger(text, 'integer') as Integer | undefined) ?? invalidText(text, 'integer');
  }
  if (!derivesFrom(type, 'integer')) raise('XPTY0004', `${ROLE} must be xs:integer, but is ${describeValue(value)}`);
  return (typeof value === 'object' ? value.value : value) as Integer;
}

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
    return this.get(typeof position === 'number' ? position : asPosition(position));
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
