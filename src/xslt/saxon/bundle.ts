import type { SefNode } from './sef.js';

/** Raise it when a bundle holds something that an earlier release would misread. Later ones must read them all. */
export const FORMAT = 1;

export interface BundledFile {
  text?: string;
  /** As parsed and written anew, without a DTD. */
  xml?: string;
}

/** What a precompiled module holds, as JSON. */
export interface SaxonBundle {
  readonly format: number;
  readonly sef: SefNode;
  /** By URI. */
  readonly files: Readonly<Record<string, BundledFile>>;
  /** The names of the modules, relative to the principal one. */
  readonly modules: readonly (string | null)[];
  /** For each line that SaxonJS can report. A line or column of 0 is unknown. */
  readonly places: readonly (readonly [module: number, line: number, column: number])[];
}
