import type { Serialized } from '../dom/write/output-settings.js';
import { fail } from '../errors/fail.js';
import type { RenderOptions } from '../xslt/options.js';
import type { PrecompiledStylesheet } from '../xslt/runtime/precompiled.js';
import type { Stylesheet } from '../xslt/stylesheet.js';

type Compiled = Pick<PrecompiledStylesheet, 'output' | 'render'>;

/** A stylesheet: its path below the engine's `root`, or one that is precompiled or already loaded. */
export type View = string | Compiled;

/** The options of a render that results and hosts pass on. */
export type ViewOptions = Pick<
  RenderOptions,
  'params' | 'encoding' | 'template' | 'mode' | 'fragment' | 'output' | 'locale' | 'timeZone'
>;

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
] as const;

/** @internal */
export function isCompiled(value: unknown): value is Compiled {
  const { render, output } = Object(value) as Partial<Compiled>;
  return typeof render === 'function' && typeof output?.encoding === 'string';
}

/** @internal */
export function checkView(view: unknown): void {
  if (typeof view === 'string' || isCompiled(view)) return;
  const cure =
    typeof view === 'function' ? '. Call the default export of a precompiled module, and pass what it gives' : '';
  fail('INVALID_ARGUMENT', `A view must be the path of a stylesheet, or a compiled stylesheet${cure}`);
}

/** The method is `html` by default if the first element is `html` in no namespace (XSLT 1.0 §16). */
function defaultMethod(text: string): 'html' | 'xml' {
  if (text.startsWith('<?xml ')) return 'xml';
  for (const [, tag] of text.matchAll(/<!--[^]*?-->|<[!?][^>]*>|(<[^>]*>)/g)) {
    if (tag !== undefined) return /^<html[\s>]/i.test(tag) && !/\sxmlns="[^"]/.test(tag) ? 'html' : 'xml';
  }
  return 'xml';
}

/** @internal The page with its method and encoding. A precompiled stylesheet gives only the text. */
export function serializeView(stylesheet: Compiled, model: unknown, options: ViewOptions): Serialized {
  if ('serialize' in stylesheet) return (stylesheet as Stylesheet).serialize({ model }, options);
  const text = stylesheet.render(model, options);
  const { method, encoding } = { ...stylesheet.output, ...options.output };
  return {
    text,
    method: method || defaultMethod(text),
    encoding: options.encoding ?? (encoding || 'UTF-8'),
  } as Serialized;
}
