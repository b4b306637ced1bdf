import type { OutputSettings, Prepared } from '../../dom/write/output-settings.js';
import type { Receiver } from '../../dom/write/receiver.js';
import type { XNode } from '../../dom/x-node.js';
import type { Place } from '../../errors/xslt-view-error.js';
import type { Render } from './render.js';
import type { SpaceRule } from './space-rules.js';
import type { GivenParameters } from './v3/write/parameter-document.js';

/** The format of precompiled modules. It goes up when a module may need something that an earlier runtime lacks. */
export const FORMAT_VERSION = 1;

/** A document, a text, or with neither a file that was missing. */
export interface HeldFile {
  readonly uri?: string;
  build?(render: Render): XNode;
  readonly text?: string;
}

/** What the compiler hands to the runtime. Precompiled modules hold one, so it can only grow. */
export interface Compiled {
  readonly output: OutputSettings;
  /** The method for which the code has its literal markup ready. */
  readonly prepared?: Prepared;
  readonly spaceRules: readonly SpaceRule[];
  /** The principal module, for `doc('')` in XSLT 3.0. It need not be in a file. */
  readonly principal?: XNode;
  /** Reads a document of serialization parameters. A precompiled module has this only if it holds one. */
  parametersAt?(render: Render, uri: string): GivenParameters;
  /** The files of a precompiled module of XSLT 3.0, by `heldKey`. */
  readonly held?: ReadonlyMap<string, HeldFile>;
  start(render: Render, out: Receiver): void;
  /**
   * Starts at the named template, or else in the mode, of this expanded name, and gives false if there is none. Only
   * the code of an open program has it, so the modules of the first release do not.
   */
  enter?(render: Render, out: Receiver, template: string | undefined, mode: string | undefined): boolean;
  /** Turns the number by which generated code tracks its position into a place in the stylesheet. */
  place(at: number): Place;
}
