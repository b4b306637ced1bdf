import { AdapterFactory } from '../../adapters/adapter-factory.js';
import { plainFactory } from '../../adapters/plain-factory.js';
import { standardCharset } from '../../dom/standard-charsets.js';
import type { Serialized } from '../../dom/write/output-settings.js';
import { fail } from '../../errors/fail.js';
import { resolveLimits } from '../../errors/limits.js';
import type { Place } from '../../errors/xslt-view-error.js';
import type { Environment } from '../environment.js';
import type { Executable } from '../executable.js';
import type { CallOptions, RenderOptions, RuntimeOptions, StylesheetOutput } from '../options.js';
import { type Compiled, FORMAT_VERSION } from './compiled.js';
import { NativeExecutable } from './native-executable.js';
import { Runner } from './runner.js';

/** What the default export of a module from `xslt-view compile` returns. */
export interface PrecompiledStylesheet<Model = unknown> {
  readonly output: StylesheetOutput;
  render(model: Model, options?: RenderOptions): string;
  /** `source` is a `Document` or an `Element` of any DOM. There is no parser here. */
  transform(source: object | undefined, options?: Omit<RenderOptions, 'rootName'>): string;
  /** Calls a public `xsl:function`, and gives a JavaScript value. */
  callFunction(name: string, args?: readonly unknown[], options?: CallOptions): unknown;
  /** @internal */
  readonly backend: Executable['backend'];
  /** @internal The adapters that it was given, if any. */
  readonly adapters: AdapterFactory | undefined;
  /** @internal The page with its method and encoding. */
  serialize(input: { model: unknown }, options?: RenderOptions): Serialized;
}

/** @internal What a module holds. */
export interface Stored extends Omit<Compiled, 'place'> {
  readonly files: readonly string[];
  readonly places: readonly (readonly [file: number, line: number, column: number])[];
}

function environmentOf({ functions, limits, onMessage }: RuntimeOptions, adapters: AdapterFactory): Environment {
  const refuse = (href: string): never =>
    fail(
      'NOT_PRECOMPILABLE',
      `A precompiled stylesheet holds only documents with literal names, and "${href}" is none`,
    );
  return {
    adapters,
    functions: functions ?? {},
    limits: resolveLimits(limits),
    onMessage: onMessage ?? ((text) => console.error(text)),
    findCharset: (encoding) =>
      standardCharset(encoding) ??
      fail('UNKNOWN_ENCODING', `A precompiled stylesheet cannot write ${encoding}. Pass the option encoding: 'UTF-8'`),
    resolveUri: refuse,
    readDocument: refuse,
    readResource: refuse,
    listFolder: refuse,
  };
}

function makerOf(
  executable: Executable,
  defaultAdapters: (options: RuntimeOptions) => AdapterFactory,
): (options?: RuntimeOptions) => PrecompiledStylesheet {
  return (options = {}) => {
    const runner = new Runner(executable, environmentOf(options, options.adapters ?? defaultAdapters(options)));
    return {
      backend: executable.backend,
      output: executable.output,
      adapters: options.adapters,
      serialize: ({ model }, renderOptions) => runner.render(model, renderOptions),
      render: (model, renderOptions) => runner.render(model, renderOptions).text,
      transform: (source, transformOptions) => runner.transform(source, transformOptions).text,
      callFunction: (name, args, callOptions) => runner.callFunction(name, args, callOptions),
    };
  };
}

/** @internal The default export of a precompiled module, for either back end. */
export function stylesheetFactory(executable: Executable): (options?: RuntimeOptions) => PrecompiledStylesheet {
  return makerOf(executable, ({ limits }) => new AdapterFactory({ limits }));
}

/** @internal */
export function precompiled(format: number, stored: Stored): (options?: RuntimeOptions) => PrecompiledStylesheet {
  return storedFactory(format, FORMAT_VERSION, stored, (place) => new NativeExecutable({ ...stored, place }));
}

/** @internal The default export of a native module, if its format is not above the `newest` of its language. */
export function storedFactory(
  format: number,
  newest: number,
  { files, places }: Pick<Stored, 'files' | 'places'>,
  executable: (place: (at: number) => Place) => Executable,
): (options?: RuntimeOptions) => PrecompiledStylesheet {
  if (format > newest)
    fail('UNSUPPORTED_FORMAT', `The stylesheet has format ${format}, and this release reads up to ${newest}`);
  const place = (at: number): Place => {
    const [file, line, column] = places[at];
    return { file: files[file] || undefined, line, column };
  };
  return makerOf(executable(place), plainFactory);
}
