import type { Serialized } from '../dom/write/output-settings.js';
import type { Receiver } from '../dom/write/receiver.js';
import type { TreeWriter } from '../dom/write/tree-writer.js';
import type { StripTest, XNode } from '../dom/x-node.js';
import type { Budget } from '../errors/budget.js';
import type { Environment } from './environment.js';
import type { JobOptions, StylesheetOutput } from './options.js';
import type { Render } from './runtime/render.js';

/** One transformation. The budget's clock is running, and the source has been stripped by `Executable.strip`. */
export interface Job {
  /** Missing for `transform(undefined)` and `callFunction`. */
  readonly source: XNode | undefined;
  /** The expanded forms of the options. The mode may also be `#default` or `#unnamed`. */
  readonly template: string | undefined;
  readonly mode: string | undefined;
  readonly options: JobOptions;
  readonly budget: Budget;
  readonly environment: Environment;
}

/** A page that has been opened for a job. `run` is `start` and then `close`. */
export interface OpenPage {
  readonly render: Render;
  /** `length` is how much of the page it holds, if it can give the page in parts. */
  readonly writer: Receiver & { readonly length?: number };
  start(): void;
  /** Takes the part of the page that can no longer change, between two instructions. */
  drain(): Serialized | undefined;
  /** The page, or the rest of it. */
  close(): Serialized;
}

/** A compiled stylesheet of either back end. */
export interface Executable {
  readonly backend: 'native' | 'saxon';
  readonly output: StylesheetOutput;
  /** From `xsl:strip-space`, for a back end that leaves stripping to the tree. */
  readonly strip?: StripTest;
  /** May give a more helpful error for one that a render threw. */
  explain?(error: unknown): unknown;
  run(job: Job): Serialized;
  openPage?(job: Job): OpenPage;
  /** Hears why a render that could wait does not read a list item by item. */
  onWholeList?(path: string, need: { readonly source: XNode; readonly reason: string }): void;
  /** The result as a tree. The caller brings a writer that may be used, so that bundles can do without one. */
  runToTree(job: Job, writer: TreeWriter): XNode;
  /** Calls a public `xsl:function` by its expanded name, with JavaScript values, and gives one. */
  callFunction?(name: string, args: readonly unknown[], job: Job): unknown;
}
