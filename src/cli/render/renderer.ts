import { basename, dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Serialized } from '../../dom/write/output-settings.js';
import { fail } from '../../errors/fail.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import type { XsltEngine } from '../../xslt/engine.js';
import { realPathOf } from '../../xslt/loader/files.js';
import { tracking } from '../../xslt/loader/tracking.js';
import type { JobOptions } from '../../xslt/options.js';
import type { Profile } from '../../xslt/runtime/profile.js';
import { INITIAL_TEMPLATE } from '../../xslt/stylesheet-nodes.js';
import type { Stylesheet } from '../../xslt/stylesheet.js';
import type { Config } from '../config.js';
import { createEngine } from '../create-engine.js';
import type { RenderFlags } from '../flags.js';
import type { JsonLines } from '../io/json-lines.js';
import { type Input, readInput, readOptionalInput } from '../io/read-input.js';
import { Spool } from '../io/spool.js';
import { writeStandardOutput } from '../io/standard-streams.js';
import { type OutputFile, writeFiles } from '../io/write-file.js';
import { writeOutput } from '../io/write-output.js';
import { NamespaceHint } from './namespace-hint.js';
import { parseParameters } from './parameters.js';
import type { Plan } from './plan.js';
import { ResultDocuments } from './result-documents.js';
import { sourceOf } from './source.js';
import type { Task } from './tasks.js';
import type { Track } from './watch.js';
import { checkWritable } from './write-permission.js';

export interface Rendered {
  /** The files of further result documents. */
  documents: string[];
  hint?: string;
}

/** A page that is ready to be written to `path`, or to standard output, with all that a conversion of it needs. */
export interface Output {
  page: Serialized;
  path: string | undefined;
  others: readonly OutputFile[];
  stylesheet: Stylesheet;
  engine: XsltEngine;
  options: JobOptions;
}

const writeAsItIs = ({ page, path, others }: Output): void => writeOutput(page, path, others);

/** Renders the tasks of a plan, one at a time, with a stylesheet that is compiled once. */
export class Renderer {
  private readonly engine: XsltEngine;
  private readonly stylesheet: Stylesheet | undefined;
  private readonly options: JobOptions;
  private readonly hints = new WeakMap<Stylesheet, NamespaceHint>();
  private inputPaths: Set<string> | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly flags: RenderFlags,
    private readonly config: Config,
    private readonly observers: { track?: Track; profile?: Profile } = {},
  ) {
    const { track } = observers;
    const resolver = track === undefined ? config.resolver : tracking(config.resolver, track);
    const { params, passed, staticParams, onPrincipal } = parseParameters(flags, config);
    const { rootName = config.rootName, encoding, loadDtd, xinclude } = flags;
    const { fragment, outputParam: output, locale = config.locale, timeZone = config.timeZone, mode } = flags;
    // No prefixes are bound on a command line, but this name is so well known that its usual prefix is accepted.
    const template = flags.template === 'xsl:initial-template' ? INITIAL_TEMPLATE : flags.template;
    this.options = {
      params,
      rootName,
      encoding,
      loadDtd,
      xinclude,
      template,
      mode,
      fragment,
      output,
      locale,
      timeZone,
    };
    const settings = { ...config.settings, passed, onPrincipal, readsCataloguedDtds: flags.dtd !== false };
    this.engine = createEngine({ ...config, resolver, staticParams, settings }, plan.roots);
    this.stylesheet = plan.stylesheet && this.load(plan.stylesheet);
  }

  render(task: Task, deliver: (output: Output) => void = writeAsItIs): Rendered {
    const { limits } = this.config;
    const { flags } = this;
    const input = this.inputOf(task);
    const { bytes, file = '<stdin>', path } = input ?? {};
    const baseUri = pathToFileURL(path ?? basename(file)).href;
    const source = sourceOf(input, baseUri, flags, limits);
    const isJson = 'model' in source || source.item !== undefined;
    if (isJson && this.stylesheet === undefined) fail('USAGE', 'JSON needs a stylesheet in front of it', { file });
    const stylesheet = this.stylesheet ?? this.engine.loadFor(bytes!, baseUri);

    const { documents, options } = this.prepare(task, stylesheet);
    const result = stylesheet.serialize(source, {
      ...options,
      item: 'item' in source ? source.item : undefined,
      baseUri,
    });
    const isXmlToXml = !isJson && !flags.html && flags.format === undefined && result.method === 'xml';
    this.write(task, stylesheet, result, documents, isXmlToXml, deliver);

    if (!this.hints.has(stylesheet)) this.hints.set(stylesheet, new NamespaceHint(stylesheet.dependencies));
    const hint =
      isJson || flags.html || input === undefined ? undefined : this.hints.get(stylesheet)!.for(input, limits);
    return { documents: documents.files().map((document) => document.path), hint };
  }

  /** Standard output gets the page as it is written. A file is replaced once the page is complete. */
  async renderLines(task: Task, { records }: JsonLines): Promise<void> {
    const stylesheet = this.stylesheet!;
    const { documents, options } = this.prepare(task, stylesheet);
    const page = stylesheet.serializeToStream(records, options);
    const spool = (task.stem ?? this.plan.file) === undefined ? undefined : new Spool();
    try {
      for await (const chunk of page.bytes as unknown as AsyncIterable<Uint8Array>) {
        if (spool !== undefined) spool.add(chunk);
        else if (!this.flags.discard) writeStandardOutput([chunk]);
      }
      const result = { ...page.first()!, chunks: spool?.chunks() ?? [] };
      this.write(task, stylesheet, result, documents, false, writeAsItIs);
    } catch (error) {
      // A fault in the input is none of the model.
      const isOfInput = error instanceof XsltViewError && error.code === 'PROPERTY_FAILED';
      throw isOfInput && error.cause instanceof XsltViewError ? error.cause : error;
    } finally {
      spool?.close();
    }
  }

  private prepare(task: Task, stylesheet: Stylesheet): { documents: ResultDocuments; options: JobOptions } {
    const base = dirname(task.stem ?? this.plan.file ?? '');
    const documents = new ResultDocuments(base, this.flags.writeBelow ?? this.plan.folder ?? base, (path) =>
      this.isSource(path, stylesheet),
    );
    const options: JobOptions = {
      ...this.options,
      baseOutputUri: stylesheet.backend === 'native' ? this.outputUriOf(task) : undefined,
      onSerializedDocument: (href, document, replaces) => documents.add(href, document, replaces),
    };
    return { documents, options };
  }

  private inputOf({ name, content }: Task): Input | undefined {
    const { limits } = this.config;
    if (content !== undefined || this.flags.input === false) return content;
    return name === undefined && this.flags.template !== undefined
      ? readOptionalInput(limits)
      : readInput(name, limits);
  }

  /** What `current-output-uri()` starts from. Standard output has no URI, so the working directory stands in. */
  private outputUriOf({ stem }: Task): string {
    return pathToFileURL(stem === undefined ? (this.plan.file ?? './') : `${dirname(stem)}/`).href;
  }

  private load({ address, path = address, bytes }: NonNullable<Plan['stylesheet']>): Stylesheet {
    const { profile } = this.observers;
    const stylesheet = path === undefined ? this.engine.compile(bytes) : this.engine.load(path, { profile });
    if (profile !== undefined && stylesheet.backend !== 'native') {
      fail('USAGE', '--profile needs the native back end, and this stylesheet runs on SaxonJS');
    }
    return stylesheet;
  }

  private write(
    { stem }: Task,
    stylesheet: Stylesheet,
    result: Serialized,
    documents: ResultDocuments,
    isXmlToXml: boolean,
    deliver: (output: Output) => void,
  ): void {
    const extension =
      this.flags.ext?.replace(/^\./, '') ?? this.flags.format ?? (result.method === 'text' ? 'txt' : result.method);
    const path = stem === undefined ? this.plan.file : extension === '' ? stem : `${stem}.${extension}`;
    const others = documents.files();
    // A stylesheet that splits a book into pages has no main result to keep, and -o may name one of those pages.
    const isSplit = others.length > 0 && /^(<\?xml[^>]*>)?\s*$/.test(result.text);
    const isDropped = path === undefined ? this.flags.discard : isSplit && (stem !== undefined || documents.has(path));
    checkWritable(
      [...others.map((other) => other.path), ...(isDropped || path === undefined ? [] : [path])],
      this.flags,
    );
    if (isDropped) return writeFiles(others);
    if (path !== undefined) {
      if (documents.has(path)) fail('OUTPUT_CONFLICT', 'A result document has the name of the output', { file: path });
      // A user who names the only XML input as the XML output wants to edit it in place.
      const real = realPathOf(path);
      if (stem === undefined && isXmlToXml ? stylesheet.dependencies.includes(real) : this.isSource(real, stylesheet)) {
        fail('OUTPUT_CONFLICT', 'The output would replace a file that is read. Write it elsewhere', { file: path });
      }
    }
    deliver({ page: result, path, others, stylesheet, engine: this.engine, options: this.options });
  }

  private isSource(realPath: string, stylesheet: Stylesheet): boolean {
    this.inputPaths ??= new Set(this.plan.tasks.flatMap(({ name }) => (name === undefined ? [] : realPathOf(name))));
    return this.inputPaths.has(realPath) || stylesheet.dependencies.includes(realPath);
  }
}
