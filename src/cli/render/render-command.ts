import { statOf } from '../../xslt/loader/files.js';
import { Profile } from '../../xslt/runtime/profile.js';
import { renderBatch } from '../batch/render-batch.js';
import { type Config, loadConfig } from '../config.js';
import type { RenderFlags } from '../flags.js';
import { type JsonLines, openJsonLines } from '../io/json-lines.js';
import { inform, warn } from '../io/report.js';
import { writeStandardError } from '../io/standard-streams.js';
import { tuneFor } from '../tuning.js';
import { makePlan, type Plan } from './plan.js';
import { profileTable } from './profile-table.js';
import { renderReports } from './render-reports.js';
import { Renderer } from './renderer.js';
import type { Task } from './tasks.js';
import { type Track, watch } from './watch.js';

export async function renderCommand(names: string[], flags: RenderFlags): Promise<void> {
  await (flags.watch ? watch((track) => renderOnce(names, flags, track)) : renderOnce(names, flags));
}

const sizeOf = ({ name }: Task): number => (name === undefined ? 0 : (statOf(name)?.size ?? 0));

/** The only input, if it is JSON Lines that can be streamed. */
function linesOf({ tasks, stylesheet }: Plan, flags: RenderFlags, { limits }: Config): JsonLines | undefined {
  const isPlain = !flags.html && !flags.jsonAsMaps && !flags.profile && !flags.inputEncoding && !flags.format;
  if (tasks.length > 1 || stylesheet === undefined || flags.input === false || !isPlain) return undefined;
  const opened = openJsonLines(tasks[0].name, limits);
  if (opened === undefined || 'records' in opened) return opened;
  tasks[0].content = opened;
  return undefined;
}

async function renderOnce(names: string[], flags: RenderFlags, track?: Track): Promise<void> {
  if (flags.config !== undefined) track?.(flags.config);
  const config = await loadConfig(flags);
  const plan = makePlan(names, flags, config, track);
  if (track !== undefined) for (const { name } of plan.tasks) if (name !== undefined) track(name);
  const lines = linesOf(plan, flags, config);
  tuneFor(
    plan.tasks.length > 1 || lines !== undefined
      ? Infinity
      : (plan.stylesheet?.address ? Infinity : (plan.stylesheet?.bytes.length ?? 0)) + sizeOf(plan.tasks[0]),
  );
  const profile = flags.profile ? new Profile() : undefined;
  const started = performance.now();
  const renderer = new Renderer(plan, flags, config, { track, profile });
  const compiled = performance.now();
  if (flags.format !== undefined && flags.format !== 'html') {
    await renderReports(renderer, plan, flags, flags.format);
  } else if (plan.tasks.length > 1) {
    await renderBatch(renderer, plan, flags);
  } else if (lines !== undefined) {
    await renderer.renderLines(plan.tasks[0], lines);
  } else {
    const { hint } = renderer.render(plan.tasks[0]);
    if (hint !== undefined) warn(hint);
  }
  if (flags.timing) {
    const [compiling, rendering] = [compiled - started, performance.now() - compiled].map(Math.round);
    inform(`Compiling took ${compiling} ms. Reading, rendering and writing took ${rendering} ms.`);
  }
  if (profile !== undefined) writeStandardError(profileTable(profile));
}
