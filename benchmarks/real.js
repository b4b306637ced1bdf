// The stylesheets of ../shared/real against Saxon-HE. Usage: npm run bench:real -- [NAME...] [--quick]
// REAL_JOBS names the folder that the README of that suite lays out, and SAXON_JAR the jar of Saxon-HE.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { partial, selected, suiteName } from './options.js';
import { wholeCommand } from './real/commands.js';
import { growingInvoice } from './real/invoices.js';
import { warmJobs } from './real/warm.js';
import { Report } from './report.js';

const { REAL_JOBS, SAXON_JAR: jar } = process.env;
if (REAL_JOBS === undefined || jar === undefined) {
  console.error('Set REAL_JOBS to the folder of the jobs, and SAXON_JAR to the jar of Saxon-HE.');
  process.exit(1);
}
const folder = resolve(REAL_JOBS);
const jobs = JSON.parse(readFileSync(new URL('../../shared/real/jobs.json', import.meta.url), 'utf8'));
const report = new Report(suiteName('real'));

const workloads = { warm: () => warmJobs(report, folder) };
for (const job of jobs) {
  workloads[`${job.name}, command`] = (name) => wholeCommand(report, name, { job, folder, jar });
  if (job.repeat) workloads[`${job.name}, lines`] = (name) => growingInvoice(report, name, { job, folder });
}
for (const name of Object.keys(workloads).filter(selected)) await report.attempt(name, () => workloads[name](name));
report.save({ partial });
