import type { AdapterFactory } from '../adapters/adapter-factory.js';
import type { Serialized } from '../dom/write/output-settings.js';
import type { Limits } from '../errors/limits.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each function declares what it takes
type AnyFunction = (...args: any[]) => unknown;

/** A function whose arguments are converted to the types of its parameters, or else refused. */
export interface DeclaredFunction {
  /** With `?`, an argument may be missing or empty, and is then `undefined`. With `[]`, it arrives as an array. */
  params: readonly `${'string' | 'number' | 'boolean' | 'date' | 'node' | 'any'}${'' | '?' | '[]'}`[];
  call: AnyFunction;
}

/**
 * Functions that a stylesheet may call, by namespace URI and then by local name. A node-set arrives as an array
 * of read-only DOM nodes. Nodes and arrays of nodes come back as a node-set, and any other object is adapted.
 */
export type ExtensionFunctions = Record<string, Record<string, AnyFunction | DeclaredFunction>>;

/** XML as text, as bytes, or as a node of any W3C DOM. Each DOM has types of its own, so a node goes by its shape. */
export type XmlSource = string | Uint8Array | { readonly nodeType: number };

/** Supplies an imported module, a document or an entity. With `undefined`, the file below `root` is read. */
export type Resolver = (href: string, base: string | undefined) => XmlSource | undefined;

/** What a precompiled stylesheet and an engine both take. */
export interface RuntimeOptions {
  adapters?: AdapterFactory;
  functions?: ExtensionFunctions;
  limits?: Limits;
  /** Receives `xsl:message` and warnings. They go to standard error without it. */
  onMessage?: (text: string) => void;
}

/** How reports in PDF and RTF are made. */
export interface PrintingOptions {
  /** The path of Chromium or Chrome. Without it, one is looked for on `PATH`. */
  chromium?: string;
  /** The path of the command of Apache FOP. Without it, `fop` is looked for on `PATH`. */
  fop?: string;
  /** The path of a configuration file of FOP, which can name more fonts. */
  fopConfig?: string;
  /** How many reports each program works on at a time; 2 by default. */
  concurrency?: number;
  /** Whether Chromium uses its sandbox. By default it does, unless the process runs as root. */
  sandbox?: boolean;
}

export interface EngineOptions extends RuntimeOptions {
  /** The folders below which a stylesheet may read files. The default is the working directory. */
  root?: string | string[];
  /** `auto` is native for every version. `native` without `language` means the rules of 1.0. */
  backend?: 'auto' | 'native' | 'saxon';
  /** The rules to follow. `auto` is 3.0 if any module declares 2.0 or later. Under `3.0`, 1.0 runs in compatible mode. */
  language?: 'auto' | '1.0' | '3.0';
  /** The values of static parameters, converted as `params` are. */
  staticParams?: Readonly<Record<string, unknown>>;
  /** The files below `root` that `xsl:use-package` chooses from, by name and highest matching version. */
  packages?: readonly string[];
  /** The paths of OASIS XML catalogs. A file that one maps to may be read, though it lies outside `root`. */
  catalogs?: readonly string[];
  /** Compile at every `load`. */
  noCache?: boolean;
  /** Tells `onMessage` of likely mistakes, such as a misspelt name. It slows renders down. */
  hints?: boolean;
  resolver?: Resolver;
  printing?: PrintingOptions;
}

interface CommonOptions {
  /** Strings, numbers and booleans keep their type; other values arrive as adapted elements. */
  params?: Readonly<Record<string, unknown>>;
  /** Overrides `xsl:output`. A host that sends a string as UTF-8 passes `'UTF-8'`. */
  encoding?: string;
  /** Receives `exsl:document` and `xsl:result-document`, which are errors without it. */
  onDocument?: (href: string, text: string) => void;
  /** Starts at this named template. A name is `local`, `Q{uri}local` or `{uri}local`. */
  template?: string;
  /** Starts by applying templates in this mode. */
  mode?: string;
  /** Leaves out the XML declaration and the document type. */
  fragment?: boolean;
  /** Overrides `xsl:output`, by the names of its attributes: `{ indent: 'no' }`. An empty string unsets one. */
  output?: Readonly<Record<string, string>>;
  /** What `current-output-uri()` starts from. */
  baseOutputUri?: string;
  /** A BCP 47 tag, such as `de-DE`: the default of the formatting functions. */
  locale?: string;
  /** An IANA zone, such as `Europe/Berlin`: the default of the formatting functions, and the implicit time zone. */
  timeZone?: string;
}

export interface RenderOptions extends CommonOptions {
  /** The name of the root element; `result` by default. */
  rootName?: string;
}

export interface TransformOptions extends CommonOptions {
  /** Where the source is: a path or a `file:` URL. */
  baseUri?: string;
  /** Read the source's external DTD and entities, below `root`. */
  loadDtd?: boolean;
  /** Process XInclude in the source and in what `document()` reads, below `root`. */
  xinclude?: boolean;
}

export type CallOptions = Pick<CommonOptions, 'params' | 'locale' | 'timeZone'>;

/** What `xsl:output` declares. */
export interface StylesheetOutput {
  readonly method?: string;
  readonly mediaType?: string;
  readonly encoding: string;
}

/** @internal */
export interface JobOptions extends RenderOptions, TransformOptions {
  /**
   * Takes the place of `onDocument` for a caller that must know the encoding to store the text in. With `replaces`,
   * the stylesheet may have written that document before.
   */
  onSerializedDocument?: (href: string, document: Serialized, replaces?: boolean) => void;
  /** Makes the item that XSLT 3.0 starts from, in place of a source. It is given the render. */
  item?: (render: never) => unknown;
}
