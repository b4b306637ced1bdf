import { resolve } from 'node:path';
import { fail } from '../../errors/fail.js';
import { convertPage, isFinished } from '../../reports/convert-page.js';
import type { ConvertedFormat } from '../../reports/formats.js';
import { checkDelimiter } from '../../reports/tables/csv.js';
import { Progress } from '../batch/progress.js';
import type { RenderFlags } from '../flags.js';
import { toProblem, warn } from '../io/report.js';
import { isTerminal, STDOUT, writeStandardOutput } from '../io/standard-streams.js';
import { writeFiles } from '../io/write-file.js';
import { encodeChunks } from '../io/write-output.js';
import { xmlCommand } from '../xml-command.js';
import type { Plan } from './plan.js';
import type { Output, Rendered, Renderer } from './renderer.js';
import type { Task } from './tasks.js';

async function writeReport(output: Output, task: Task, format: ConvertedFormat, delimiter: string): Promise<void> {
  const { page, path, others, stylesheet, engine, options } = output;
  const { locale, timeZone } = options;
  // The images of a document lie beside it, and those of a view beside the stylesheet.
  const neighbours = [...(task.name === undefined ? [] : [resolve(task.name)]), ...stylesheet.dependencies.slice(0, 1)];
  const chunks = isFinished(page, options.output?.['media-type'] ?? stylesheet.output.mediaType, format)
    ? encodeChunks(page)
    : [await convertPage(page, { format, engine, neighbours, delimiter, locale, timeZone })];
  writeFiles(path === undefined ? others : [...others, { path, chunks }]);
  if (path === undefined) writeStandardOutput(chunks);
}

/** Renders each task of a plan in turn, and writes it in the format that `--format` names. */
export async function renderReports(
  renderer: Renderer,
  plan: Plan,
  flags: RenderFlags,
  format: ConvertedFormat | 'xml',
): Promise<void> {
  if (format === 'xml') {
    if (plan.tasks.length > 1 || plan.folder !== undefined)
      fail('USAGE', '--format xml takes one input, and no folder');
    return xmlCommand(plan.tasks[0].name, flags);
  }
  const delimiter = checkDelimiter(flags.delimiter ?? ',');
  if (plan.folder === undefined && plan.tasks.length > 1)
    fail('USAGE', 'Each report needs a file of its own: add -o FOLDER/');
  if ((plan.folder ?? plan.file) === undefined && /pdf|xlsx/.test(format) && isTerminal(STDOUT)) {
    fail('USAGE', `A terminal cannot show this format: add -o report.${format}`);
  }

  const renderReport = async (task: Task): Promise<Rendered> => {
    let output: Output | undefined;
    const rendered = renderer.render(task, (made) => (output = made));
    if (output !== undefined) await writeReport(output, task, format, delimiter);
    return rendered;
  };
  if (plan.tasks.length === 1) {
    const { hint } = await renderReport(plan.tasks[0]);
    return hint === undefined ? undefined : warn(hint);
  }
  const progress = new Progress(plan);
  for (const [index, task] of plan.tasks.entries()) {
    progress.add({ index, ...(await renderReport(task).catch((error) => ({ problem: toProblem(error) }))) });
  }
  progress.finish(undefined);
}
