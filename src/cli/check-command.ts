import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail } from '../errors/fail.js';
import { loadConfig } from './config.js';
import { createEngine } from './create-engine.js';
import type { RenderFlags } from './flags.js';
import { readInput } from './io/read-input.js';
import { report } from './io/report.js';
import { writeStandardOutput } from './io/standard-streams.js';
import { parseParameters } from './render/parameters.js';
import { makePlan } from './render/plan.js';
import { sourceOf } from './render/source.js';

function tell(text: string): void {
  process.exitCode = 1;
  writeStandardOutput([Buffer.from(`${text.replace(`${process.cwd()}/`, '')}\n`)]);
}

/** Compiles a stylesheet with hints, and renders each input only to collect them. Nothing is written. */
export async function checkCommand(name: string, inputs: string[], given: RenderFlags): Promise<void> {
  const flags = { ...given, input: inputs.length > 0 };
  const config = await loadConfig(flags);
  const plan = makePlan([name, ...inputs], flags, config);
  if (plan.stylesheet === undefined) fail('USAGE', 'Name a stylesheet first: xslt-view check page.xsl data.json');
  if (config.backend === 'saxon') fail('USAGE', 'check needs the native back end');
  const { params, passed, staticParams, onPrincipal } = parseParameters(flags, config);
  // The compiler's warnings count, but not the messages of the running stylesheet.
  let onMessage = tell;
  const settings = { ...config.settings, passed, onPrincipal, onHint: tell };
  const engine = createEngine(
    { ...config, staticParams, settings, hints: true, onMessage: (text) => onMessage(text) },
    plan.roots,
  );
  const { address, path = address, bytes } = plan.stylesheet;
  const stylesheet = path === undefined ? engine.compile(bytes) : engine.load(path);
  onMessage = () => {};
  const { rootName = config.rootName, template, mode } = flags;
  const options = { params, rootName, template, mode, locale: config.locale, timeZone: config.timeZone };
  for (const task of inputs.length > 0 ? plan.tasks : []) {
    try {
      const input = readInput(task.name, config.limits);
      const baseUri = pathToFileURL(input.path ?? basename(input.file)).href;
      stylesheet.serialize(sourceOf(input, baseUri, flags, config.limits), { ...options, baseUri, onDocument() {} });
    } catch (error) {
      report(error);
    }
  }
}
