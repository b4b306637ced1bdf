import type { AdapterNode } from './adapter-node.js';
import { readFailed } from './model-errors.js';

/** The members of an iterable, read once and only as far as someone asks. */
export class Sequence {
  private readonly members: unknown[] = [];
  private iterator: Iterator<unknown> | undefined = undefined;
  private done = false;
  /** A generator that has thrown says that it is done, which would pass a part off as the whole. */
  private failure: { cause: unknown } | undefined = undefined;

  /** `size` is that of a `Set` or a `Map`, which can be counted without being read. */
  constructor(
    private readonly iterable: Iterable<unknown>,
    readonly size?: number,
  ) {}

  /** The members so far: at least `count` of them, if there are that many. */
  take(count: number, node: AdapterNode): readonly unknown[] {
    const { members } = this;
    const { adaptation } = node;
    while (!this.done && members.length < count) {
      if (this.failure !== undefined) readFailed(node, members.length, this.failure.cause);
      if (members.length > adaptation.limits.nodes) adaptation.tooManyNodes(node);
      adaptation.budget.spend(1);
      try {
        const next = (this.iterator ??= this.iterable[Symbol.iterator]()).next();
        if (next.done) this.done = true;
        else members.push(next.value);
      } catch (cause) {
        this.failure = { cause };
      }
    }
    return members;
  }
}
