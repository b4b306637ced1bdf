import type { Serialized } from '../../../dom/write/output-settings.js';
import { TextWriter } from '../../../dom/write/text-writer.js';
import type { StripTest, XNode } from '../../../dom/x-node.js';
import type { Executable, Job } from '../../executable.js';
import type { StylesheetOutput } from '../../options.js';
import { type SpaceRule, stripTestOf } from '../../runtime/space-rules.js';
import { INITIAL_TEMPLATE } from '../../stylesheet-nodes.js';
import { HOST, OWN_BASE } from '../names.js';
import { readNotes } from '../note.js';
import { checkJobForSaxon } from '../refusals.js';
import type { SefNode } from '../sef.js';
import { Bridge } from './bridge.js';
import { connect } from './connect.js';
import { Failures } from './failures.js';
import { fileHooks } from './file-hooks.js';
import { finishOutput } from './finish-output.js';
import { withHooks } from './hooks.js';
import { type OutputFormat, OutputFormats } from './output-formats.js';
import type { Program } from './program.js';
import { ResultDocuments } from './result-documents.js';
import { toResultTree } from './result-tree.js';
import type { SaxonApi, TransformOptions } from './saxon-api.js';
import { callHost, parameterValues } from './values.js';
import { withinTime } from './within-time.js';

/** By import precedence, then by how specific a name test is, and then the later first (XSLT 3.0 §4.4). */
function rankedSpaceRules(notes: ReturnType<typeof readNotes>): SpaceRule[] {
  const wildcards = ([uri, local]: SpaceRule): number => Number(uri === null) + Number(local === null);
  return notes
    .flatMap(({ spaceRules = [], precedence, line }) => spaceRules.map((rule) => ({ rule, precedence, line })))
    .sort((a, b) => b.precedence - a.precedence || wildcards(a.rule) - wildcards(b.rule) || b.line - a.line)
    .map(({ rule }) => rule);
}

function startOf({ source, mode, template }: Job): Pick<TransformOptions, 'initialTemplate' | 'initialMode'> {
  const eqName = (name: string): string => (name.startsWith('{') ? `Q${name}` : `Q{}${name}`);
  if (mode !== undefined) return mode === '#default' ? {} : { initialMode: mode === '#unnamed' ? mode : eqName(mode) };
  return template === undefined && source !== undefined
    ? {}
    : { initialTemplate: eqName(template ?? INITIAL_TEMPLATE) };
}

/** Runs a compiled stylesheet on SaxonJS. */
export class SaxonExecutable implements Executable {
  readonly backend = 'saxon';
  readonly output: StylesheetOutput;
  readonly strip: StripTest | undefined;
  private readonly formats: OutputFormats;
  private readonly format: OutputFormat;
  private readonly parameters: readonly SefNode[];
  private readonly staticParameters: readonly string[];

  constructor(
    private readonly saxon: SaxonApi,
    private readonly program: Program,
  ) {
    connect(saxon);
    const { sef } = program;
    const notes = readNotes(sef);
    this.strip = stripTestOf(rankedSpaceRules(notes));
    this.formats = new OutputFormats(sef, notes);
    const { method, mediaType, encoding } = (this.format = this.formats.named(''));
    this.output = Object.freeze({ ...(method && { method }), ...(mediaType && { mediaType }), encoding });
    const declarations = (sef.C ?? []).flatMap((component) => component.C ?? []);
    this.parameters = declarations.filter(({ N, name }) => N === 'globalParam' && name !== HOST);
    this.staticParameters = notes.flatMap(({ staticParameter }) => staticParameter?.replace(/^Q(?:\{\})?/, '') ?? []);
  }

  run(job: Job): Serialized {
    const writer = new TextWriter(job.budget);
    const documents = new ResultDocuments(job, this.formats);
    this.transform(job, documents, writer);
    const { content, format } = documents.principal ?? { content: writer.finish(), format: this.format };
    const { encoding = format.encoding } = job.options;
    const page = finishOutput(String(content ?? ''), { ...format, encoding }, job.environment.findCharset(encoding));
    documents.deliver();
    return page;
  }

  runToTree(job: Job): XNode {
    const documents = new ResultDocuments(job, this.formats);
    const result = this.transform(job, documents);
    const tree = toResultTree((documents.principal?.content ?? result) as Node | null, job.budget);
    documents.deliver();
    return tree;
  }

  /** Writes the principal result to `writer`, which can stop it at a limit. With no writer, returns it as a tree. */
  private transform(job: Job, documents: ResultDocuments, writer?: TextWriter): unknown {
    checkJobForSaxon(job.options, this.staticParameters);
    const { saxon, program, strip, format } = this;
    const failures = new Failures(saxon, program);
    const bridge = new Bridge(saxon, failures.raise);
    const message = failures.receiver(job.environment.onMessage);
    const mayBeHtml = (format.method ?? 'html') === 'html';
    const options: TransformOptions = {
      stylesheetInternal: program.sef,
      ...(job.source && { sourceNode: bridge.toSaxon(job.source) }),
      ...startOf(job),
      destination: writer === undefined ? 'document' : 'stdout',
      baseOutputURI: OWN_BASE,
      nonInteractive: true,
      stylesheetParams: {
        ...parameterValues(this.parameters, job, bridge),
        [HOST]: failures.guarded((name: string, ...packed: unknown[]) => callHost(job, bridge, name, packed)),
      },
      outputProperties: {
        encoding: 'UTF-8',
        ...(mayBeHtml && { 'use-character-maps': this.formats.markingMap(format) }),
      },
      deliverMessage: (content) => message(content.textContent ?? ''),
      deliverResultDocument: (uri) => ({
        destination: writer === undefined && ResultDocuments.hrefOf(uri) === '' ? 'document' : 'serialized',
        save: failures.guarded(documents.save),
      }),
    };
    const write = (text: string): void => {
      try {
        writer!.text(text);
      } catch (thrown) {
        failures.raise(thrown);
      }
    };
    const platform = saxon.getPlatform();
    const hooks = {
      ...fileHooks({ ...platform }, { program, job, strip, bridge, failures }),
      getStdOut: () => ({ write, end() {} }),
      // The rest of what SaxonJS prints repeats an error that it then throws.
      saxonPrint: (text: string) => void (String(text).startsWith('fn:trace') && message(text)),
    };
    try {
      const result = withHooks(platform, hooks, () => withinTime(job.budget, () => saxon.transform(options)));
      failures.throwIfFatal();
      return result.principalResult;
    } catch (thrown) {
      throw failures.explain(thrown);
    }
  }
}
