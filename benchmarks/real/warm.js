// Every job from bytes to bytes, with both processors warm. The suite's own runner compares the pages and times them.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { geometricMean } from '../measure.js';
import { quick } from '../options.js';

const RUNNER = fileURLToPath(new URL('../../../shared/real/run.mjs', import.meta.url));
const FIGURES = /^(\S+): agrees;.* warm ([\d.]+) ms \(Saxon ([\d.]+)\)$/gm;

export function warmJobs(report, folder) {
  const args = [RUNNER, folder, '--seconds', quick ? '1' : '10'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stdout + stderr);
  const rows = [...stdout.matchAll(FIGURES)].map(([, job, ours, theirs]) => ({
    name: `${job}, warm`,
    ours: Number(ours),
    theirs: Number(theirs),
  }));
  for (const row of rows) report.add({ ...row, peer: 'Saxon-HE', atLeast: 1 });
  const [ours, theirs] = ['ours', 'theirs'].map((side) => geometricMean(rows.map((row) => row[side])));
  report.add({ name: 'geometric mean, warm', peer: 'Saxon-HE', ours, theirs, atLeast: 2 });
}
