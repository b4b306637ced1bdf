/** What one place in a stylesheet has worked out during one render, by the node that it depends on. */
export class Memo<Value = unknown> {
  /** The remembered value, after `has` has returned true. */
  value: Value | undefined = undefined;
  private key: unknown = this;
  /** Most places see one key only, and never need this. */
  private others: Map<unknown, Value | undefined> | undefined = undefined;

  has(key: unknown): boolean {
    if (key === this.key) return true;
    if (this.others === undefined || !this.others.has(key)) return false;
    this.set(key, this.others.get(key));
    return true;
  }

  /** Keeps only the latest answer. */
  trim(): void {
    this.others = undefined;
  }

  set<Given extends Value | undefined>(key: unknown, value: Given): Given {
    if (this.key !== this && this.key !== key) (this.others ??= new Map()).set(this.key, this.value);
    this.key = key;
    return (this.value = value);
  }
}
