import type { OutputSettings, Serialized } from '../../dom/write/output-settings.js';
import type { Receiver } from '../../dom/write/receiver.js';
import { closeWriter, openWriter } from '../../dom/write/serialize.js';
import { TreeWriter } from '../../dom/write/tree-writer.js';
import type { StripTest, XNode } from '../../dom/x-node.js';
import type { Executable, Job } from '../executable.js';
import type { StylesheetOutput } from '../options.js';
import type { Compiled } from './compiled.js';
import { Render } from './render.js';
import { stripTestOf } from './space-rules.js';

/** Runs generated code. */
export class NativeExecutable implements Executable {
  readonly backend = 'native';
  readonly output: StylesheetOutput;
  readonly strip: StripTest | undefined;

  constructor(private readonly compiled: Compiled) {
    const { method, mediaType, encoding = 'UTF-8' } = compiled.output;
    this.output = Object.freeze({ ...(method && { method }), ...(mediaType && { mediaType }), encoding });
    this.strip = stripTestOf(compiled.spaceRules);
  }

  run(job: Job): Serialized {
    const { output, prepared } = this.compiled;
    const { encoding } = job.options;
    const settings: OutputSettings = encoding === undefined ? output : { ...output, encoding };
    const charset = settings.encoding === undefined ? undefined : job.environment.findCharset(settings.encoding);
    const writer = openWriter(settings, job.budget, charset, prepared);
    this.start(job, writer);
    return closeWriter(writer, settings, charset);
  }

  runToTree(job: Job): XNode {
    const writer = new TreeWriter(job.budget);
    this.start(job, writer);
    return writer.root();
  }

  private start(job: Job, out: Receiver): void {
    this.compiled.start(new Render(this.compiled, job, this.strip), out);
  }
}
