import type { Serialized } from '../../dom/write/output-settings.js';
import { lacksEndTags } from '../../dom/write/prolog.js';
import type { Receiver } from '../../dom/write/receiver.js';
import { closeWriter, openWriter, pageOf } from '../../dom/write/serialize.js';
import type { TreeWriter } from '../../dom/write/tree-writer.js';
import type { StripTest, XNode } from '../../dom/x-node.js';
import { fail } from '../../errors/fail.js';
import type { Executable, Job, OpenPage } from '../executable.js';
import type { StylesheetOutput } from '../options.js';
import { INITIAL_TEMPLATE } from '../stylesheet-nodes.js';
import type { Compiled } from './compiled.js';
import { overriddenOutput } from './output-options.js';
import { Render } from './render.js';
import { stripTestOf } from './space-rules.js';

/** Runs generated code. */
export class NativeExecutable implements Executable {
  readonly backend = 'native';
  readonly output: StylesheetOutput;
  readonly strip: StripTest | undefined;
  private opened: Compiled | undefined;

  /** `open` compiles the stylesheet once more, for renders that start at a template or a mode. */
  constructor(
    private readonly compiled: Compiled,
    private readonly open = (): Compiled => compiled,
  ) {
    const { method, mediaType, encoding = 'UTF-8' } = compiled.output;
    this.output = Object.freeze({ ...(method && { method }), ...(mediaType && { mediaType }), encoding });
    this.strip = stripTestOf(compiled.spaceRules);
  }

  run(job: Job): Serialized {
    const page = this.openPage(job);
    page.start();
    return page.close();
  }

  openPage(job: Job): OpenPage {
    const settings = overriddenOutput(this.compiled.output, job.options);
    // Ready markup was made for the declared CDATA sections, so it cannot be used if the options name others.
    const isUnfit = job.options.output?.['cdata-section-elements'] || lacksEndTags(this.compiled.output, settings);
    const prepared = isUnfit ? undefined : this.compiled.prepared;
    const charset = settings.encoding === undefined ? undefined : job.environment.findCharset(settings.encoding);
    const writer = openWriter(settings, job.budget, charset, prepared);
    const render = this.renderFor(job);
    return {
      render,
      writer,
      start: () => start(render, writer),
      drain: () => pageOf(writer.drain(), writer, settings, charset),
      close: () => closeWriter(writer, settings, charset),
    };
  }

  runToTree(job: Job, writer: TreeWriter): XNode {
    start(this.renderFor(job), writer);
    return writer.root();
  }

  private renderFor(job: Job): Render {
    return new Render(startsAsUsual(job) ? this.compiled : (this.opened ??= this.open()), job, this.strip);
  }
}

function startsAsUsual({ source, template, mode }: Job): boolean {
  return source !== undefined && template === undefined && (mode === undefined || mode.startsWith('#'));
}

function start(render: Render, out: Receiver): void {
  const { job, compiled } = render;
  const { source, mode, template = source === undefined ? INITIAL_TEMPLATE : undefined } = job;
  if (source === undefined && mode !== undefined) fail('INVALID_ARGUMENT', 'A mode needs a source to apply it to');
  if (startsAsUsual(job)) return compiled.start(render, out);
  if (compiled.enter === undefined) {
    fail('UNSUPPORTED_FORMAT', 'This module can start only at the root of a source. Compile its stylesheet again');
  }
  if (!compiled.enter(render, out, template, mode)) failToStart(job);
}

function failToStart({ template, mode }: Job): never {
  if (mode !== undefined) fail('UNKNOWN_DECLARATION', `There is no mode named "${mode}" to start in`);
  if (template !== undefined) fail('UNKNOWN_TEMPLATE', `There is no template named "${template}" to start at`);
  const cure = 'Give XML, or name a template to start at. For any other value, call render';
  fail('INVALID_ARGUMENT', `The source is undefined. ${cure}`);
}
