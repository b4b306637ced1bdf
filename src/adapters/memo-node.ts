import { BranchBase } from '../dom/w3c/bases.js';

/** @internal What `recall` gives for a key that is not in the memo. */
export const UNREAD = Symbol('unread');

/** @internal */
export interface MemoCell {
  readonly key: string;
  value: unknown;
  readonly next: MemoCell | undefined;
}

/**
 * A node that remembers what it has read, so that a getter runs once and a child keeps its identity. A stylesheet
 * names only a few keys of an object, so the first two live in the node and the rest in a chain. The subclass
 * sets the fields, which spares the call of a constructor for each node.
 */
export abstract class MemoNode extends BranchBase {
  /** @internal The empty string marks a free place. */
  declare memoKey1: string;
  /** @internal */
  declare memoValue1: unknown;
  /** @internal */
  declare memoKey2: string;
  /** @internal */
  declare memoValue2: unknown;
  /** @internal */
  declare memoRest: MemoCell | undefined;

  /** @internal */
  recall(key: string): unknown {
    if (this.memoKey1 === key) return this.memoValue1;
    if (this.memoKey2 === key) return this.memoValue2;
    for (let cell = this.memoRest; cell !== undefined; cell = cell.next) if (cell.key === key) return cell.value;
    return UNREAD;
  }

  /** @internal Adds a key that is not yet in the memo. */
  remember(key: string, value: unknown): void {
    if (this.memoKey2 !== '') this.memoRest = { key, value, next: this.memoRest };
    else if (this.memoKey1 === '') {
      this.memoKey1 = key;
      this.memoValue1 = value;
    } else {
      this.memoKey2 = key;
      this.memoValue2 = value;
    }
  }

  /** @internal Changes the value of a key that is already in the memo. */
  revise(key: string, value: unknown): void {
    if (this.memoKey1 === key) this.memoValue1 = value;
    else if (this.memoKey2 === key) this.memoValue2 = value;
    else for (let cell = this.memoRest; cell !== undefined; cell = cell.next) if (cell.key === key) cell.value = value;
  }
}
