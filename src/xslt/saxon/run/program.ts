import type { ParseOptions } from '../../../dom/read/parse-options.js';
import type { XNode } from '../../../dom/x-node.js';
import type { Place } from '../../../errors/xslt-view-error.js';
import type { SefNode } from '../sef.js';

/** SaxonJS reads every file as text first, and only then shows whether it wants a document. */
export interface OpenedFile {
  readonly text: string;
  parse(options: Pick<ParseOptions, 'strip' | 'budget'> & { loadDtd?: boolean }): XNode;
}

/** A compiled and checked stylesheet, with all that it can read. */
export interface Program {
  readonly sef: SefNode;
  /** Where a line that SaxonJS reports really is. */
  place(line: number): Place;
  open(href: string, base: string | undefined): OpenedFile;
}
