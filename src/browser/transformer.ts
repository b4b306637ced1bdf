import type { AdapterFactory } from '../adapters/adapter-factory.js';
import type { Serialized } from '../dom/write/output-settings.js';
import type { XNode } from '../dom/x-node.js';
import { DEFAULT_LIMITS } from '../errors/limits.js';
import type { CompileHost } from '../xslt/compiler/load/v3/host.js';
import type { Executable } from '../xslt/executable.js';
import { Runner } from '../xslt/runtime/runner.js';
import { Reader } from './reader.js';
import { fromOwnOrigin } from './same-origin.js';

/** XML as text, with the URL that its references start from. */
export interface Markup {
  readonly text: string;
  readonly uri: string;
  /** The element that is meant, for a stylesheet inside another document. */
  readonly id?: string;
}

export interface TransformerOptions {
  readonly params?: Readonly<Record<string, string>>;
  /** Leaves out the document type. */
  readonly fragment?: boolean;
  /** The output method, if the stylesheet declares none. */
  readonly method?: 'html';
}

/** A stylesheet that stands in for the browser's. Only plain data crosses it, so it may come from another script. */
export type Transformer = (source: Markup, options: TransformerOptions) => Serialized;

/** Gives `undefined` if `compile` does. */
export function createTransformer(
  sheet: Markup,
  adapters: AdapterFactory,
  compile: (principal: XNode, host: CompileHost) => Executable | undefined,
): Transformer | undefined {
  const reader = new Reader(fromOwnOrigin, DEFAULT_LIMITS, (text) => console.warn(text));
  const environment = reader.environment(adapters);
  const executable = compile(reader.parseModule(sheet.text, sheet.uri, sheet.id), {
    readModule: (href, base) => reader.readModule(href, base),
    readPackages: () => [],
    staticParams: {},
    environment,
  });
  if (executable === undefined) return undefined;
  const { strip, output: declared } = executable;
  const runner = new Runner(executable, environment);

  return ({ text, uri }, { params, fragment, method }) => {
    const output = { 'omit-xml-declaration': 'yes', ...(method && !declared.method && { method }) };
    // The result is parsed as a string, so its declared encoding would only get in the way.
    const options = { params, fragment, output, encoding: 'UTF-8' };
    return runner.run((budget) => reader.parse(text, uri, { strip, budget }), options);
  };
}
