import { fail } from '../errors/fail.js';
import type { RenderOptions } from '../xslt/options.js';
import type { PrecompiledStylesheet } from '../xslt/runtime/precompiled.js';
import type { Stylesheet } from '../xslt/stylesheet.js';
import type { Expand } from './expander.js';

type Compiled = PrecompiledStylesheet | Stylesheet;

/** A stylesheet: its path below the engine's `root`, or one that is precompiled or already loaded. */
export type View = string | Compiled;

/** The options of a render that results and hosts pass on. */
export type ViewOptions = Pick<
  RenderOptions,
  'params' | 'encoding' | 'template' | 'mode' | 'fragment' | 'output' | 'locale' | 'timeZone'
> & {
  /** Sends the page as it is written, by `renderToStream`. The model may then hold promises and cursors. */
  stream?: boolean;
};

/** @internal */
export const VIEW_OPTIONS = [
  'params',
  'encoding',
  'template',
  'mode',
  'fragment',
  'output',
  'locale',
  'timeZone',
  'stream',
] as const;

/** @internal These may differ from one request to the next, so they can hold `${path}`. */
export const EXPANDED = ['template', 'mode', 'locale', 'timeZone'] as const;

/** @internal The options of a render among those of a result, with their placeholders filled in. */
export function expandViewOptions(given: ViewOptions, expand: Expand): ViewOptions {
  const { params, encoding, fragment, output } = given;
  const options: ViewOptions = { params, encoding, fragment, output };
  for (const name of EXPANDED) {
    const text = given[name];
    if (text !== undefined) options[name] = expand(text);
  }
  return options;
}

/** @internal */
export function isCompiled(value: unknown): value is Compiled {
  const { serialize, output } = Object(value) as Partial<Compiled>;
  return typeof serialize === 'function' && typeof output?.encoding === 'string';
}

/** @internal */
export function checkView(view: unknown): void {
  if (typeof view === 'string' || isCompiled(view)) return;
  const cure =
    typeof view === 'function' ? '. Call the default export of a precompiled module, and pass what it gives' : '';
  fail('INVALID_ARGUMENT', `A view must be the path of a stylesheet, or a compiled stylesheet${cure}`);
}
