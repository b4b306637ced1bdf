export interface ProfileRow {
  template: string;
  file: string | undefined;
  line: number | undefined;
  calls: number;
  /** Without the templates that it called. */
  selfMs: number;
  totalMs: number;
}

interface Frame {
  readonly row: ProfileRow;
  readonly start: number;
  inner: number;
}

/** Gathers calls and time per template, from a stylesheet that was compiled with it. */
export class Profile {
  private readonly all = new Map<object, ProfileRow>();
  private readonly frames: Frame[] = [];
  /** How many calls of a template are open, so that recursion counts its time once. */
  private readonly open = new Map<ProfileRow, number>();

  /** The row of a template, which is the same for each of its forms. */
  rowOf(key: object, template: string, file: string | undefined, line: number | undefined): ProfileRow {
    if (!this.all.has(key)) this.all.set(key, { template, file, line, calls: 0, selfMs: 0, totalMs: 0 });
    return this.all.get(key)!;
  }

  enter(row: ProfileRow): void {
    row.calls++;
    this.open.set(row, (this.open.get(row) ?? 0) + 1);
    this.frames.push({ row, start: performance.now(), inner: 0 });
  }

  leave(): void {
    const { row, start, inner } = this.frames.pop()!;
    const time = performance.now() - start;
    row.selfMs += time - inner;
    this.open.set(row, this.open.get(row)! - 1);
    if (this.open.get(row) === 0) row.totalMs += time;
    if (this.frames.length > 0) this.frames[this.frames.length - 1].inner += time;
  }

  /** The templates that ran, the costliest first. */
  rows(): ProfileRow[] {
    return [...this.all.values()].filter((row) => row.calls > 0).sort((a, b) => b.selfMs - a.selfMs);
  }
}
