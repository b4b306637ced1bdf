import type { Document } from '@xmldom/xmldom';
import type { AdapterFactory } from '../adapters/adapter-factory.js';
import type { Serialized } from '../dom/write/output-settings.js';
import { encodePage } from '../dom/write/encode-page.js';
import { TreeWriter } from '../dom/write/tree-writer.js';
import { fail } from '../errors/fail.js';
import { renderAsync, renderToStream, type StreamedPage } from './async-methods.js';
import type { Environment } from './environment.js';
import type { Executable } from './executable.js';
import type { Loader } from './loader/loader.js';
import { isText } from './loader/is-text.js';
import type {
  CallOptions,
  JobOptions,
  RenderOptions,
  StylesheetOutput,
  TransformOptions,
  XmlSource,
} from './options.js';
import { Runner, type SourceMaker } from './runtime/runner.js';

/** A compiled stylesheet. It keeps nothing from one call to the next, so one object serves every request. */
export interface Stylesheet<Model = unknown> {
  readonly backend: 'native' | 'saxon';
  /** What `xsl:output` declares. */
  readonly output: StylesheetOutput;
  /** Transforms the XML that a value is shown as. */
  render(model: Model, options?: RenderOptions): string;
  /** As `render`, but it waits for the promises and async iterables that the model is or has as its own properties. */
  renderAsync(model: Model, options?: RenderOptions): Promise<string>;
  /** As `renderAsync`, but the page comes as it is written, in the output encoding, and no faster than it is read. */
  renderToStream(model: Model, options?: RenderOptions): ReadableStream<Uint8Array>;
  /** Transforms XML text, XML bytes in any encoding, or a DOM. With no source, it starts at a named template. */
  transform(source: XmlSource | undefined, options?: TransformOptions): string;
  /** As `transform`, but the result is in the output encoding. */
  transformToBytes(source: XmlSource | undefined, options?: TransformOptions): Uint8Array;
  /** As `transform`, but the result is a mutable document of `@xmldom/xmldom`. */
  transformToDocument(source: XmlSource | undefined, options?: TransformOptions): Document;
  /** Calls a public `xsl:function`, by a name such as `Q{uri}local`, and gives a JavaScript value. */
  callFunction(name: string, args?: readonly unknown[], options?: CallOptions): unknown;
  /** @internal */
  readonly adapters: AdapterFactory;
  /** @internal The real paths of the files that it was compiled from. */
  readonly dependencies: readonly string[];
  /** @internal The page with its method and encoding. */
  serialize(input: { model: unknown } | { source: XmlSource | undefined }, options?: JobOptions): Serialized;
  /** @internal */
  serializeToStream(model: unknown, options?: JobOptions): StreamedPage;
}

/** @internal The methods use no `this`, so they can be passed around. */
export function createStylesheet(
  executable: Executable,
  environment: Environment,
  loader: Pick<Loader, 'parse' | 'toBaseUri' | 'toDocument'> & Partial<Pick<Loader, 'include'>>,
  dependencies: readonly string[],
): Stylesheet {
  const { backend, output } = executable;
  const runner = new Runner(executable, environment);

  const sourceOf =
    (source: unknown, options: TransformOptions): SourceMaker =>
    (budget) => {
      if (source === undefined) return undefined;
      const baseUri = loader.toBaseUri(options.baseUri);
      const { loadDtd, xinclude } = options;
      if (xinclude && loader.include === undefined) fail('INVALID_ARGUMENT', 'This engine cannot process XInclude');
      const how = { strip: executable.strip, loadDtd, xinclude, budget };
      if (isText(source)) return loader.parse(source, baseUri, how);
      const root = runner.documentOf(source, baseUri);
      return xinclude ? loader.include!(root, how) : root;
    };
  const transform = (source: unknown, options: JobOptions = {}): Serialized =>
    runner.run(sourceOf(source, options), options);

  return {
    backend,
    output,
    adapters: environment.adapters,
    dependencies,
    serialize: (input, options) =>
      'source' in input ? transform(input.source, options) : runner.render(input.model, options),
    render: (model, options) => runner.render(model, options).text,
    renderAsync: async (model, options) => (await renderAsync(executable, environment, model, options)).text,
    renderToStream: (model, options) => renderToStream(executable, environment, model, options).bytes,
    serializeToStream: (model, options) => renderToStream(executable, environment, model, options),
    transform: (source, options) => transform(source, options).text,
    callFunction: (name, args, options) => runner.callFunction(name, args, options),
    transformToBytes(source, options) {
      const page = transform(source, options);
      return encodePage(page, environment.findCharset(page.encoding));
    },
    transformToDocument: (source, options = {}) =>
      runner.perform(sourceOf(source, options), options, undefined, (job) =>
        loader.toDocument(executable.runToTree(job, new TreeWriter(job.budget)), job.budget),
      ),
  };
}
